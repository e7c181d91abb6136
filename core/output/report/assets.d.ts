// What the build makes of the browser code, styles and examples, so that every home serves the same bytes.
export const REPORT_SCRIPT: string;
export const REPORT_SCRIPT_HASH: string;
export const REPORT_STYLES: string;
export const PAGE_SCRIPT: string;
export const PAGE_STYLES: string;
/** By file name. */
export const EXAMPLES: Readonly<Record<string, string>>;
