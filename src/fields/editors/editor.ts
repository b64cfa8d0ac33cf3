/** How to find a code editor and the lines that it has drawn. Each draws only those in view, and draws them late. */
export interface Editor {
  root: string;
  line: string;
}
