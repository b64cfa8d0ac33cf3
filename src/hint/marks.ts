/** Put before and after text that the hint should highlight. It is a control character, so no number contains it. */
export const MARK = "\u0001";

export function withoutMarks(text: string): string {
  return text.replaceAll(MARK, "");
}
