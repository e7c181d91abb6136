import { explainMembers } from '../../core/batch/explain.ts';
import { csvOf } from './run.ts';

export const masonry = (cells) => ({ member: 'W', code: 'IS1905', ...cells });

/** The sheets of the masonry in a schedule, each with its checks by title. */
export async function masonrySheets(rows, settings = {}) {
  const file = { name: 'walls.csv', open: () => [Buffer.from(csvOf(rows))] };
  const sheets = await explainMembers([file], settings, true, () => true);
  return sheets
    .filter(({ labels }) => labels.rows[0].cells.includes('IS1905'))
    .map((sheet) => ({
      ...sheet,
      check: (title) => sheet.checks.find(({ working }) => working.rule.title === title),
      value: (symbol) => sheet.basis.find(({ values }) => symbol in values)?.values[symbol],
    }));
}

export const sheetOfMasonry = async (...rows) => (await masonrySheets(rows.map(masonry)))[0];
