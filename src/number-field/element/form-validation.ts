const SUBMIT_BUTTON = "button:not([type=button],[type=reset]),[type=submit],[type=image]";
const TYPED_FIELD = "input:is(:not([type]),[type=text],[type^=number])";

/** Many fields of one form are swapped at once, and the form is searched for the first alone. */
let last: { form: HTMLFormElement; isValidated: boolean } | undefined;

/** With no submit button, Enter submits only a form of one field. Any other such form only lays its fields out. */
function canBeSubmitted(form: HTMLFormElement, root: ParentNode): boolean {
  const count = (selector: string): number => Element.prototype.querySelectorAll.call(form, selector).length;
  return count(SUBMIT_BUTTON) > 0 || count(TYPED_FIELD) < 2 || root.querySelector("[form]") !== null;
}

/** True where the browser checks the field before the user can submit its form. */
export function isValidatedByForm(input: HTMLInputElement): boolean {
  const { form } = input;
  // A control's name can hide any property of its form.
  if (!form || Reflect.get(HTMLFormElement.prototype, "noValidate", form)) return false;
  if (last?.form !== form) {
    last = { form, isValidated: canBeSubmitted(form, input.getRootNode() as ParentNode) };
    queueMicrotask(() => (last = undefined));
  }
  return last.isValidated;
}
