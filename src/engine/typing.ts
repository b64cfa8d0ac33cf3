import { isSum } from "./sum";

/** Unicode counts a Japanese keyboard's minus and one apostrophe as letters. Here they are not. */
export function isLetter(key: string): boolean {
  return key > "9" && /^(?![ーʼ])[\p{L}\p{M}]$/u.test(key);
}

/** True where a typed letter would come before the number. A native field shows no such letter. */
export function isBeforeNumber(textBeforeCaret: string): boolean {
  return !/[\p{N}\p{L}](?<![ーʼ])/u.test(textBeforeCaret) && !isSum(textBeforeCaret);
}
