let holds = 0;
let begun = 0;

/** Keeps others' changes off the screen until the returned function is called, which may be done twice. */
export function pauseLive(): () => void {
  let held = true;
  holds++;
  begun++;
  return () => {
    if (held) holds--;
    held = false;
  };
}

/** Gives a test of whether live updates have run without a pause since now. */
export function sinceUnpaused(): () => boolean {
  const [wasRunning, begunBefore] = [holds === 0, begun];
  return () => wasRunning && begun === begunBefore;
}
