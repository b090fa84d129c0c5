import { type Control, controlsOf } from './controls.ts';
import { formAccess } from './pages.ts';
import type { Access, Property, Resource, Write } from './plan.ts';
import { findProperties, isScalar } from './properties.ts';

/** A write, with its properties sorted by what the service does with them. */
export interface WriteView
  extends Write,
    Record<'copied' | 'uploads' | 'secrets' | 'groups' | 'uniques' | 'references', Property[]> {
  isCreate: boolean;
  isUpdate: boolean;
  hasForm: boolean;
  /** The handler that shows the form, and who may open it. */
  show: string;
  showAccess: Access;
  controls: Control[];
  /** Dates that must follow another, which is in the form or only in the entity. */
  orders: { later: Property; earlier: Property; holder: 'form' | 'entity' }[];
}

export function writeViewsOf(resource: Resource): WriteView[] {
  const { create, update, actions } = resource;
  return [create, update, ...actions]
    .filter((write) => write !== undefined)
    .map((write) => {
      const { properties, name, load } = write;
      const [isCreate, isUpdate] = [write === create, write === update];
      const copied = properties.filter(({ isUpload, isSecret }) => !isUpload && !isSecret);
      return {
        ...write,
        isCreate,
        isUpdate,
        copied,
        hasForm: isCreate || isUpdate || properties.length > 0,
        show: `${name}Page`,
        showAccess: isUpdate ? formAccess(resource) : write.access,
        controls: controlsOf(properties, isCreate || !load),
        uploads: properties.filter(({ isUpload }) => isUpload),
        secrets: properties.filter(({ isSecret }) => isSecret),
        groups: properties.filter(({ valueType }) => valueType?.parts),
        uniques: copied.filter((each) => each.field.unique && isScalar(each)),
        references: properties.filter(({ field }) => field.type === 'reference' && field.target),
        orders: properties.flatMap((later) =>
          findProperties(resource.properties, [later.field.limits.after ?? ''])
            .filter(({ type }) => type === later.type && /^(?:Local|Instant)/.test(type))
            .map((earlier) => ({
              later,
              earlier,
              holder: properties.includes(earlier) ? ('form' as const) : ('entity' as const),
            })),
        ),
      };
    });
}
