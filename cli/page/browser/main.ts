import { byId, element } from '../../../core/output/report/browser/elements.ts';
import { showMemberTable } from '../../../core/output/report/browser/member-table.ts';
import type { TablePart } from '../../../core/output/report/browser/table-format.ts';
import { LARGEST_UPLOAD, type JobState, type RunForm } from '../api.ts';
import { request } from './requests.ts';
import { roofFile, roofForm } from './roof-form.ts';
import { chosenColumns, fillForm, form, readForm, showColumns } from './settings-form.ts';

const part = (id: string) => byId(id, HTMLElement);
const [picker, progress] = [byId('files', HTMLInputElement), byId('progress', HTMLProgressElement)];

/** The path of the files on show. `turn` moves on whenever they or the settings change, so that a late answer is dropped. */
let job = '';
let turn = 0;
/** The id of the job whose results were shown last. */
let earlier: string | undefined;

function attempt(action: () => Promise<void>): void {
  part('error').hidden = true;
  action().catch((error: unknown) => {
    Object.assign(part('error'), {
      hidden: false,
      textContent: error instanceof Error ? error.message : String(error),
    }).scrollIntoView({ block: 'nearest' });
  });
}

/** Results are never left on show beside files or settings that did not produce them. */
function forgetResults(): number {
  part('results').hidden = true;
  return ++turn;
}

async function preview(): Promise<void> {
  const mine = forgetResults();
  part('setup').hidden = false;
  try {
    const choices = await request<{ html?: string }>('POST', `${job}/columns`, readForm());
    if (mine === turn && choices.html !== undefined) showColumns(choices.html);
    const { html } = await request<{ html: string }>('POST', `${job}/preview`, readForm());
    if (mine === turn) part('preview').innerHTML = html;
  } catch (error) {
    part('preview').replaceChildren(element('p', {}, 'They cannot be read yet: see the message above.'));
    throw error;
  }
}

async function open(fill: (path: string) => Promise<readonly string[]>): Promise<void> {
  forgetResults();
  part('setup').hidden = true;
  part('names').textContent = '';
  chosenColumns.clear();
  showColumns('');
  const path = `/jobs/${(await request<{ id: string }>('POST', '/jobs')).id}`;
  part('names').textContent = `Files: ${(await fill(path)).join(', ')}`;
  job = path;
  await preview();
}

const upload = (files: readonly File[]) =>
  open(async (path) => {
    for (const file of files) {
      if (file.size > LARGEST_UPLOAD)
        throw new Error(`${file.name} is larger than 200 MB. Check it from the command line.`);
      await request('PUT', `${path}/files/${encodeURIComponent(file.name)}`, file);
    }
    return files.map(({ name }) => name);
  });

function take(files: readonly File[]): void {
  if (files.length > 0) attempt(() => upload(files));
}

async function showSheet(path: string): Promise<void> {
  part('sheet-body').innerHTML = (await request<{ html: string }>('GET', `${job}/${path}`)).html;
  byId('sheet', HTMLDialogElement).showModal();
  part('sheet-body').scrollTop = 0;
}

const link = (path: string, text: string, className = '') =>
  element('a', { href: `${job}/${path}`, download: '', className }, text);

async function showChanges(): Promise<void> {
  part('changes').innerHTML = (await request<{ html: string }>('GET', `${job}/changes`)).html;
  part('changes').append(element('p', {}, link('changes.csv', 'changes.csv')));
}

async function showResults({ html, files, canCompare }: Extract<JobState, { state: 'done' }>): Promise<void> {
  earlier = job.split('/').at(-1);
  part('summary').innerHTML = html;
  part('compare').hidden = !canCompare;
  part('changes').replaceChildren();
  part('downloads').replaceChildren(
    link('results.zip', 'Download everything', 'main'),
    ...files.map((name) => link(`results/${name}`, name)),
  );
  part('trusses').innerHTML = (await request<{ html: string }>('GET', `${job}/trusses`)).html;
  // Here every joint has a sheet.
  for (const name of part('trusses').querySelectorAll<HTMLElement>('span[data-joint]')) {
    const anchor = element('a', { href: `#${name.dataset.joint ?? ''}` }, name.textContent);
    anchor.dataset.joint = name.dataset.joint;
    name.replaceWith(anchor);
  }
  part('truss-list').replaceChildren(...part('trusses').querySelectorAll('.truss-list'));
  part('picture').replaceChildren(...[part('trusses').querySelector('.overview') ?? []].flat());
  showMemberTable(part('member-table'), await request<TablePart>('GET', `${job}/members`), ({ ordinal, member }) =>
    element(
      'button',
      { type: 'button', className: 'link', onclick: () => attempt(() => showSheet(`sheets/${ordinal}`)) },
      member || '(no label)',
    ),
  );
  part('results').hidden = false;
  part('results-heading').focus({ preventScroll: true });
  part('results').scrollIntoView();
}

async function check(): Promise<void> {
  const [mine, path] = [forgetResults(), job];
  let state = await request<JobState>('POST', `${path}/run`, { ...readForm(), earlier });
  try {
    while (state.state === 'running') {
      progress.hidden = false;
      if (state.total > 0) progress.value = state.done / state.total;
      else progress.removeAttribute('value');
      part('progress-text').textContent =
        state.total > 0 ? `${Math.floor((100 * state.done) / state.total)} % checked` : 'Working';
      await new Promise((resume) => setTimeout(resume, 150));
      state = await request<JobState>('GET', `${path}/state`);
    }
  } finally {
    progress.hidden = true;
    part('progress-text').textContent = '';
  }
  if (state.state === 'failed') throw new Error(state.error);
  if (state.state === 'done' && mine === turn) await showResults(state);
}

part('results').onclick = (event) => {
  const target = event.target instanceof Element ? event.target.closest('[data-member], a[data-joint]') : undefined;
  if (!target) return;
  const ordinal = target.getAttribute('data-member');
  event.preventDefault();
  attempt(() =>
    showSheet(ordinal === null ? `joints/${target.getAttribute('data-joint') ?? ''}` : `sheets/${ordinal}`),
  );
};
part('compare').onclick = () => attempt(showChanges);
part('choose').onclick = () => picker.click();
picker.onchange = () => {
  take([...(picker.files ?? [])]);
  picker.value = '';
};
part('example').onclick = () =>
  attempt(() =>
    open(async (path) => {
      const { names, settings } = await request<{ names: string[]; settings: RunForm['settings'] }>(
        'POST',
        `${path}/example`,
      );
      fillForm(settings);
      return names;
    }),
  );
document.ondragover =
  document.ondragleave =
  document.ondrop =
    (event) => {
      event.preventDefault();
      part('drop').classList.toggle('over', event.type === 'dragover');
      if (event.type === 'drop') take([...(event.dataTransfer?.files ?? [])]);
    };
roofForm.onsubmit = (event) => {
  event.preventDefault();
  attempt(() => upload([roofFile()]).then(check));
};
form.onchange = () => attempt(preview);
form.onsubmit = (event) => {
  event.preventDefault();
  attempt(check);
};
