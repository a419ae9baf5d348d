import type { Catalog } from './catalog';
import type { Values } from './text';
import type { LabelKey } from './types';

export function wordLabel(catalog: Catalog, key: LabelKey, values?: Values): string {
  const label =
    catalog.appText('labels', [key], values) ?? catalog.kitText(['labels', key], values);
  return label?.text ?? '';
}
