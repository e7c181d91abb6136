import { expect, test } from 'vitest';
import { findSteel } from '../../../core/model/steel.ts';
import { readSectionName, sectionName } from '../../../core/sections/names.ts';
import { checked } from '../../support/run.ts';

function read(text) {
  const named = readSectionName(text, 'IS808:2021');
  return [sectionName(named).replace(/ @.*/, ''), named.arrangement, named.leg].filter(Boolean).join(', ');
}

test.each([
  [
    '2 ISA 70x70x6',
    ['2Ls 70x70x6', '2-70x70x6', 'ISA 70x70x6 (2 Nos)', 'Double angle 70x70x6', '2/ISA 70X70X6', '2 ISA 7070x6'],
  ],
  ['2 ISA 70x70x6, opposite', ['2 ISA 70x70x6 B/B', 'ISA 70x70x6 back to back', 'ISA 70x70x6 (2 nos, back-to-back)']],
  ['2 ISA 70x70x6, star', ['2 ISA 70x70x6 (star)', '2L 70x70x6 starred']],
  ['2 ISA 80x50x6, opposite, short', ['2ISA 80x50x6 SLBB', '2 ISA 80x50x6 short legs back to back']],
  [
    'ISA 70x70x6',
    ['L70x6', 'MS Angle 70x70x6', 'ISA 70x70x6 thk', 'I.S.A. 70x70x6', '70 x 70 x 6 mm angle', '1-70x70x6'],
  ],
  ['ISA 100x75x8', ['ISA 10075x8', 'ISA 10075, 8 mm']],
  ['2 ISMC 200, face-to-face', ['2 ISMC 200 (F/F)', '2 ISMC 200 toe to toe', '2 ISMC 200 box']],
  ['ISMC 200', ['ISMC 200x75', 'I.S.M.C. 200']],
  [
    'CHS 48.3x3.2',
    ['40 NB pipe (M)', '40NB Class B', '48.3 OD x 3.2 thk', 'MS pipe 40 mm NB medium', '40 NB x 3.2', 'Ø48.3x3.2'],
  ],
  ['CHS 48.3x4', ['40 NB C class', '40 NB heavy duty pipe']],
  ['SHS 60x60x4', ['MS Tube 60x60x4', '60x60x4 box', 'Sq. tube 60x60x4']],
  ['ROD 20', ['20 mm rod', '20 dia MS round bar', 'Ø20 rod', '20φ']],
  ['FLAT 65x8', ['MS Flat 65x8', '65 x 8 mm thk flat']],
])('%s', (meaning, spellings) => expect(spellings.map(read)).toEqual(spellings.map(() => meaning)));

test.each([
  ['2 ISA 65x65x7', /Nearest: 2 ISA \S+, 2 ISA \S+, 2 ISA /],
  ['2 UA 65x65x6', /Nearest: 2 ISA 65x65x6/],
  ['Tube 50x3', /Nearest: [SR]HS \S+ [SR]HS \S+ [SR]HS /],
  ['PFC150X75X18', /Nearest: ISMC 150/],
  ['FSEC1', /section\. Write it like/],
  ['ISMC 200x100', /not a known/],
  ['1 ISA 65x65x6 B/B', /two numbers of pieces/],
])('%s is refused, and any suggestion is of its kind', (text, message) => expect(() => read(text)).toThrow(message));

test.each([
  ['E250', ['IS2062', 'IS:2062 Gr. A', 'E250 (Fe 410 W) A', 'MS to IS 2062', 'Fe 410', 'fy = 250 MPa']],
  ['E350', ['IS 2062:2011 E350 BR', 'Grade E 350']],
  ['YSt240', ['IS 1161 YSt 240', 'Yst-240']],
  [undefined, ['IS 1161', 'E250 (Fe 490)', 'S355', 'Fe 500']],
])('steel %s', (grade, spellings) =>
  expect(spellings.map((text) => findSteel(text)?.name)).toEqual(spellings.map(() => grade)),
);

test('mild steel is the usual grade of each section', async () => {
  expect((await checked({ section: 'ISA 50x50x6', steel: 'MS', tension_kN: 5 })).assumed).toMatch(/steel E250/);
  expect((await checked({ section: '40 NB M', steel: 'MS', tension_kN: 5 })).assumed).toMatch(/steel YSt210/);
});
