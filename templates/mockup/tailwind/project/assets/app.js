// Pages are plain HTML. This file names the behaviours that they can ask for with `x-data` and `x-…` attributes.
import Alpine from '/vendor/alpine.js';
import { directives } from './directives.js';
import { field, form, richText } from './form.js';
import { format, listOf } from './format.js';
import { frame, menu } from './frame.js';
import { list, paged } from './list.js';
import { detail, mapping, notifications, page } from './page.js';
import { blank } from './records.js';
import { imageUrl, upload } from './uploads.js';

const components = { detail, field, form, list, mapping, menu, notifications, page, paged, richText };
const magics = { blank, format, frame, imageUrl, list: listOf, upload };

for (const [name, component] of Object.entries(components)) Alpine.data(name, component);
for (const [name, value] of Object.entries(magics)) Alpine.magic(name, () => value);
for (const [name, apply] of Object.entries(directives)) {
  Alpine.directive(name, (element, { expression }, { effect, evaluateLater }) => {
    const read = evaluateLater(expression || 'undefined');
    effect(() => read((value) => apply(element, value)));
  });
}
Alpine.start();
