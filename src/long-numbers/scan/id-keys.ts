import { RegExp } from "../../platform/built-ins";
import { NO_KEY, TOP_LIST } from "./json-keys";

/** `userid` is an id, and `bid` and `unpaid` are amounts. */
const ID_WORDS =
  "(?!(?:[a-z]*paid|(?:[a-z]*est|max|min|last|top)?bid|mid|[a-z]*liquid)s?$)[a-z]*id|identifier|key|pk|fk|ref|reference|by|snowflake|cursor";
const RECORD_WORDS =
  "owner|parent|child|children|user|account|order|member|author|creator|customer|sender|recipient|receiver|assignee|" +
  "follower|friend|channel|guild|role|team|group|tenant|project|message|post|tweet|thread|comment|product|invoice|record";
/** `amount_per_user` and `min_order` are amounts. */
const ID_KEY = new RegExp(
  `(?:^| )(?:${ID_WORDS}|(?<!(?:per|by|min|max|avg|average|total) )(?:${RECORD_WORDS})(?: no| number)?)s?$`,
  "i",
);

/** True for no key, and for one whose last word names an id or a record, as in `price_id` or `createdBy`. */
export function namesId(key: string): boolean {
  const words = key.slice(-100).match(/IDs|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return key === NO_KEY || key === TOP_LIST || ID_KEY.test(words.slice(-2).join(" "));
}
