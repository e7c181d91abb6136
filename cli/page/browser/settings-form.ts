import { byId } from '../../../core/output/report/browser/elements.ts';
import type { RunForm } from '../api.ts';

export const form = byId('settings', HTMLFormElement);

/** What the user has said that each column is. It outlives the drop-downs, which are drawn again with each preview. */
export const chosenColumns = new Map<string, string>();

export function showColumns(html: string): void {
  const box = byId('columns', HTMLElement);
  const focused = box.querySelector<HTMLSelectElement>('select:focus')?.dataset.column;
  box.innerHTML = html;
  for (const select of box.querySelectorAll('select')) {
    const key = select.dataset.column ?? '';
    select.value = chosenColumns.get(key) ?? '';
    select.onchange = () => (select.value === '' ? chosenColumns.delete(key) : chosenColumns.set(key, select.value));
    if (key === focused) select.focus();
  }
}

export function readForm(): RunForm {
  const settings = new Map(
    [...new FormData(form)].flatMap(([name, value]) =>
      typeof value === 'string' && value.trim() !== '' ? [[name, value]] : [],
    ),
  );
  for (const line of byId('other', HTMLTextAreaElement).value.split('\n')) {
    const pair = line.trim().replace(/^"(.*)"$/, '$1');
    const at = pair.indexOf('=');
    if (pair !== '' && at < 1) throw new Error(`The setting "${pair}" has no value. Write it like gusset_mm=10.`);
    if (pair !== '') settings.set(pair.slice(0, at).trim(), pair.slice(at + 1));
  }
  const pairs = [settings.get('column_map') ?? [], ...[...chosenColumns].map((pair) => pair.join('='))].flat();
  if (pairs.length > 0) settings.set('column_map', pairs.join('|'));
  return { settings: Object.fromEntries(settings), optimise: byId('optimise', HTMLInputElement).checked };
}

export function fillForm(settings: RunForm['settings']): void {
  for (const [name, value] of Object.entries(settings)) {
    const control = form.elements.namedItem(name);
    if (control instanceof HTMLInputElement || control instanceof HTMLSelectElement) control.value = value;
  }
}
