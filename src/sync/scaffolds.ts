import bugFile from '../../templates/sync/bug.md.hbs';
import bugModule from '../../templates/sync/bug-module.md.hbs';
import deprecatedPart from '../../templates/sync/deprecated-part.md.hbs';
import extendedSection from '../../templates/sync/extended-section.md.hbs';
import prdFile from '../../templates/sync/prd.md.hbs';
import prdModule from '../../templates/sync/prd-module.md.hbs';
import testSubsection from '../../templates/sync/test-subsection.md.hbs';
import { template } from '../templating/template.ts';

export const scaffolds = {
  opening: {
    'PRD.md': template<{ application: string }>(prdFile),
    'BUG.md': template<{ application: string }>(bugFile),
  },
  module: { 'PRD.md': template<{ name: string }>(prdModule), 'BUG.md': template<{ name: string }>(bugModule) },
  extendedSection: template<{ title: string }>(extendedSection),
  testSubsection: template(testSubsection),
  deprecatedPart: template(deprecatedPart),
};
