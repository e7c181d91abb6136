/** The largest input that a run takes. */
export const LIMITS = {
  fileBytes: 1024 ** 3,
  rows: 5_000_000,
  members: 1_000_000,
  rowsOfOneMember: 100_000,
  columns: 500,
  /** Blank ones too: as many as a spreadsheet can save. */
  cellsInRow: 16_384,
  cellCharacters: 32_767,
  rowCharacters: 1024 ** 2,
  /** In all the different texts of a workbook. */
  sharedCharacters: 48_000_000,
  sharedTexts: 3_000_000,
  files: 100,
  workbookBytes: 50 * 1024 ** 2,
  workbookUnpackedBytes: 400 * 1024 ** 2,
  /** Input rows past which schedule.xlsx is not written. */
  workbookRows: 200_000,
  /** An export is gathered in memory: one set for each member and case, or each station where cases are to be added. */
  exportedForces: 1_500_000,
  /** One truss with nodes, or with max_sections, is one worker's job. */
  trussMembers: 12_000,
  trussRows: 400_000,
  /** Of its stiffness matrix: the numbers kept, and the multiplications that one pass over its combinations takes. */
  matrixEntries: 25_000_000,
  matrixWork: 4e9,
  /** Its members times its cases and combinations, with a member that has rigid joints counted so many times. */
  memberCombinations: 350_000,
  bentWeight: 15,
  /** Of members, and of joints, in a report with sheets=all. */
  allSheets: 5000,
  /** In one truss that is drawn for the shop. */
  drawnMembers: 600,
  /** Different trusses in drawings.zip, and the members in them: as a rule, and with drawings=yes. */
  drawings: [50, 3000],
  drawingsAsked: [1000, 40_000],
} as const;
