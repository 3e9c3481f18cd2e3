/** Does what Enter does in an `<input>`: presses the form's first submit button, or else submits it. */
export function submitForm({ form }: HTMLTextAreaElement | HTMLInputElement): void {
  if (!form) return;
  const controls = [...form.elements, ...form.querySelectorAll('input[type=image]')] as HTMLButtonElement[];
  const button = controls.find(({ type }) => /^(submit|image)$/.test(type));
  if (button) button.click();
  else form.requestSubmit();
}
