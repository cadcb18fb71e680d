/** False where the key belongs to a text box, a menu or a dialog. */
export function isShortcut({ target }: KeyboardEvent): boolean {
  const owners = "input:not([type=checkbox]), textarea, [contenteditable], [role=dialog], [role=menu]";
  return !(target instanceof Element && target.closest(owners));
}
