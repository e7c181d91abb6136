import { CODES } from '../../core/codes/index.ts';
import { IS1905 } from '../../core/codes/is1905/index.ts';
import { COL } from '../../core/columns/table.ts';
import { CONNECTION_KINDS } from '../../core/model/connection.ts';
import { PITCHED } from '../../core/model/roof/roof.ts';
import { STEEL_NAMES } from '../../core/model/steel.ts';
import { html } from '../../core/output/report/markup.ts';
import { TABLES } from '../../core/sections/profile.ts';

const select = (name: string, label: string, blank: string, values: readonly string[]) =>
  html`<label>${label}<select name="${name}"><option value="">${blank}</option>${values.map((value) => html`<option>${value}</option>`)}</select></label>`;

const input = (name: string, label: string, blank: string) =>
  html`<label>${label}<input name="${name}" placeholder="${blank}" autocomplete="off"></label>`;

const SETTINGS = html`<form id="settings">
  <div id="columns"></div>
  <fieldset><legend>Where a cell is blank</legend>
    ${select(
      COL.code.name,
      'Code',
      'IS800:2007',
      [...CODES.slice(1), IS1905].map(({ name }) => name),
    )}
    ${select(COL.steel.name, 'Steel', 'E250; tubes YSt210', STEEL_NAMES)}
    ${select(COL.tables.name, 'Section tables', TABLES[0], TABLES.slice(1))}
    ${select(COL.connection.name, 'Connection', 'usual for the section', CONNECTION_KINDS)}
    ${select(COL.boltClass.name, 'Bolt class', '4.6; friction 8.8', ['4.6', '5.6', '8.8', '10.9'])}
  </fieldset>
  <fieldset><legend>Limits on proposals</legend>
    ${input(COL.minLeg.name, 'Minimum leg, mm', 'none')} ${input(COL.minThickness.name, 'Minimum thickness, mm', 'none')}
    ${input(COL.target.name, 'Target utilisation', '1')} ${input(COL.maxBolts.name, 'Maximum bolts in a line', '12')}
    ${input(COL.maxSections.name, 'Most sections in a truss', 'no limit')}
    <label class="tick"><input type="checkbox" id="optimise" checked> Propose the lightest sections</label>
  </fieldset>
  <fieldset><legend>Reading the files</legend>
    ${select('length_unit', 'Length unit', 'from the file', ['mm', 'cm', 'm'])} ${select('force_unit', 'Force unit', 'from the file', ['kN', 'N', 'tf', 'kgf'])}
    ${select('sign', 'Sign', 'from the file', ['tension-positive', 'compression-positive'])} ${select('decimal', 'Decimal separator', 'from the file', ['point', 'comma'])}
    ${input('load_factor', 'Load factor', 'none')} ${select('joints', 'Joints', 'as the file has them', ['pinned', 'rigid', 'axial-only'])}
    <label class="wide">Other settings, one name=value to a line<textarea id="other" rows="2" placeholder="case_map=Dead=dead|Live=live" spellcheck="false"></textarea></label>
  </fieldset>
  <fieldset><legend>The report</legend>
    ${input('project', 'Project', "the file's name")} ${select('sheets', 'Calculation sheets', 'failing and governing', ['all', 'none'])}
  </fieldset>
  <button class="main" id="check">Check</button>
  <progress id="progress" aria-label="Progress" hidden></progress> <span id="progress-text" role="status"></span>
</form>`;

const size = (name: string, label: string, value: string, blank = '') =>
  html`<label>${label}<input name="${name}" type="number" step="any" min="0" value="${value}" placeholder="${blank}" ${blank === '' && 'required'}></label>`;

const ROOF = html`<details id="roof-box"><summary>Or design a roof from its span, bay and wind speed</summary><form id="roof">
  <figure><svg id="roof-outline" role="img" aria-label="Outline of the truss"><path/></svg><figcaption id="roof-caption" role="status"></figcaption></figure>
  <fieldset><legend>The roof</legend><input type="hidden" name="truss" value="roof">
    <label>Form<select name="roof">${['best', ...PITCHED, 'warren'].map((form) => html`<option>${form}</option>`)}</select></label>
    ${size('span_m', 'Span, m', '12')} ${size('rise_m', 'Rise, m', '2.4')} ${size('bay_m', 'Between trusses, m', '4.5')}
    ${size('eaves_m', 'Height to the eaves, m', '6')} ${size('panels', 'Panels', '', 'chosen')}
    ${size('wind_speed_m_s', 'Basic wind speed, m/s', '')} ${select('terrain', 'Terrain category', '2', ['1', '3', '4'])}
    ${size('openings_percent', 'Openings in the walls, %', '', '20')} ${select('cyclone_belt', 'In the cyclone belt', 'no', ['yes'])}
    ${size('sheeting_kN_m2', 'Sheeting, kN/m²', '', '0.10')} ${size('services_kN_m2', 'Services, kN/m²', '', '0')}
  </fieldset>
  <button class="main">Design the roof</button>
</form></details>`;

/** `home` says where the checking is done. */
export const pageHtml = (home: string): string =>
  html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>trusscheck</title>
    <link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css"><script type="module" src="/page.js"></script>
  </head><body><main class="report page">
    <section>
      <p class="kind">Steel truss members and end connections, checked to IS 800 ${home}</p>
      <h1>trusscheck</h1>
      <div id="drop">
        <p><b>Drop a schedule here</b>: CSV, TSV or xlsx, with forces or with nodes and loads; a STAAD model; or the exports of STAAD.Pro, SAP2000, ETABS or SAF.</p>
        <p><button class="main" id="choose">Choose files</button> <button id="example">Try the example</button> <a href="/starter.csv" download>Starter schedule</a></p>
        <input type="file" id="files" multiple hidden>
      </div>
      ${ROOF}
      <p id="names" role="status"></p>
      <p id="error" class="fix" role="alert" hidden></p>
    </section>
    <section id="setup" hidden><h2>How the files are read</h2><div id="preview"></div><h2>Settings</h2>${SETTINGS}</section>
    <section id="results" hidden>
      <h2 id="results-heading" tabindex="-1">Results</h2><div id="picture"></div><div id="summary"></div><p id="downloads"></p>
      <p><button id="compare" hidden>Compare with the check before</button></p><div id="changes" aria-live="polite"></div><div id="truss-list"></div><div id="member-table"></div><div id="trusses"></div>
    </section>
  </main>
  <dialog id="sheet" aria-label="Calculation sheet"><form method="dialog"><button>Close</button></form><div id="sheet-body" tabindex="0"></div></dialog>
  </body></html>`.text;
