import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tableDataIn } from '../../../../core/output/report/report.ts';
import { run } from '../../../support/run.ts';
import { TRIANGLE, trussRows } from '../../../support/trusses.ts';

// Three M16 bolts of class 4.6 take 3 x 29.0 = 87 kN.
const TIE = { length_mm: 2000, section: 'ISA 65x65x6', bolt: 'M16', bolts: 3 };
const tie = (truss, member, tension_kN, more) => ({ truss, member, tension_kN, ...TIE, ...more });
const reportOf = async (...args) => (await run(...args)).text('report.html');
const titlesIn = (report) => [...report.matchAll(/<article.*?<h2>(.*?)</g)].map(([, title]) => title);
const membersIn = (report) => JSON.parse(tableDataIn(report)).rows.map(([, member]) => member);

const PROJECT = [
  tie('T1', 'light', 10, { group: 'ties' }),
  tie('T1', 'heavy', 60, { group: 'ties' }),
  tie('T1', 'welded', 5, { group: 'ties', connection: 'welded', bolt: '', bolts: '' }),
  tie('T2', 'over', 100),
  tie('T2', 'far over', 120),
  tie('T2', 'under', 70),
  tie('T2', 'other', 20, { section: 'ISA 75x75x6' }),
  tie('T3', 'twin', 100),
  tie('T10', 'unread', 'x'),
];

test('it opens on the trusses, worst first, and lists the members of each in that order', async () => {
  const report = await reportOf(PROJECT);
  const [firstPage] = report.split('</section>');
  expect([...firstPage.matchAll(/data-truss="(\w+)"/g)].map(([, name]) => name)).toEqual(['T10', 'T2', 'T3', 'T1']);
  expect(firstPage).toContain('of 4, 2 fail and 1 has errors');
  expect(membersIn(report).join()).toBe('unread,far over,over,under,other,twin,heavy,light,welded');
});

test('sheets go to what fails, and to the worst of each group, section and kind of end; like members share', async () => {
  const report = await reportOf(PROJECT);
  expect(titlesIn(report)).toEqual(['T2 far over', 'T2 over', 'T2 other', 'T1 heavy', 'T1 welded']);
  expect(report).toMatch(/<h2>T2 over<.{0,400}same inputs:<\/b> <span id="member-7">T3 twin</);
  expect(await reportOf(PROJECT, {}, { chunkMembers: 1 })).toBe(report);
});

test('sheets=all gives every member its own, and none gives none', async () => {
  const every = PROJECT.slice(0, -1).map(({ truss, member }) => `${truss} ${member}`);
  expect(titlesIn(await reportOf(PROJECT, { sheets: 'all' }))).toEqual(every);
  const bare = await reportOf(PROJECT, { sheets: 'none' });
  expect([titlesIn(bare), membersIn(bare).length]).toEqual([[], 9]);
});

test('the example roof has a sheet for the first of the worst in each group', async () => {
  const titles = titlesIn(await reportOf(readFileSync('examples/roof-truss-18m.csv')));
  expect(titles.toSorted()).toEqual(['T1 L0-L1', 'T1 L0-U1', 'T1 L4-U4', 'T1 L4-U5']);
});

test('where too many fail, the worst have the sheets and the report says so', async () => {
  const failing = Array.from({ length: 210 }, (_, i) => tie('', `M${i}`, 100 + i));
  const report = await reportOf(failing, {}, { chunkMembers: 70, optimise: false });
  expect(titlesIn(report)).toEqual(Array.from({ length: 200 }, (_, i) => `M${209 - i}`));
  expect(report).toMatch(/room for 200 sheets only.*trusscheck explain/);
  expect(membersIn(report)).toHaveLength(210);
});

test('like trusses are drawn once, with a sheet for the worst joint of each kind', async () => {
  const truss = (name, load) =>
    trussRows(...TRIANGLE, [['C', 'DL', load]], { section: '2 ISA 65x65x6' }).map((row) => ({ truss: name, ...row }));
  const report = await reportOf([...truss('T1', -10), ...truss('T2', -30), ...truss('T3', -10)]);
  expect([...report.matchAll(/<h2>Truss (\w+)/g)].map(([, name]) => name)).toEqual(['T2', 'T1']);
  expect(report).toContain('not shown again: T3.');
  const joints = titlesIn(report).filter((title) => title.includes('joint'));
  expect(joints.join()).toMatch(/^T2 joint [AB],T2 joint C,T1 joint [AB],T1 joint C$/);
});
