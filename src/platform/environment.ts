/** For the quirks that no feature test can find. The user agent string is not used, because it can be changed. */
export const IS_FIREFOX = "mozInnerScreenX" in globalThis;

export function isMac(): boolean {
  return navigator.platform.startsWith("Mac");
}

export function isWindows(): boolean {
  return navigator.platform.startsWith("Win");
}

export function isAndroid(): boolean {
  return navigator.userAgent.includes("Android");
}
