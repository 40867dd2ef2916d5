export const STYLESHEET = `
:root {
  --ink: #1b2433; --muted: #566073; --line: #d8dde6; --ground: #eef1f5; --accent: #3b3a9e;
  color: var(--ink); background: var(--ground);
  font: 16px / 1.35 Inter, system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
* { box-sizing: border-box; margin: 0; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
body {
  max-width: 440px; margin: 6vh auto; padding: 24px 28px; border-radius: 18px;
  background: #fff; box-shadow: 0 1px 3px rgb(27 36 51 / 12%);
}
main, form, fieldset { display: flex; flex-direction: column; gap: 0.7rem; }
header {
  display: flex; align-items: center; justify-content: space-between; margin-bottom: 1rem;
  color: var(--accent); font-size: 0.9rem; font-weight: 600;
}
.badge { padding: 2px 9px; border-radius: 99px; color: #6b4a00; background: #fdf0cd; font-size: 0.85rem; }
h1 { font-size: 1.15rem; font-weight: 600; }
h1, .centred, .hint { text-align: center; overflow-wrap: anywhere; }
.amount { display: block; font-size: 2.2rem; letter-spacing: -0.02em; }
.hint, legend { color: var(--muted); font-size: 0.87rem; }
label { display: flex; flex-direction: column; gap: 4px; font-size: 0.9rem; font-weight: 500; }
input, button, .button {
  width: 100%; min-height: 3rem; padding: 0 0.8rem; border: 1px solid var(--line); border-radius: 10px;
  color: inherit; background: #fff; font: inherit;
}
input { border-color: #8d97a8; font-size: 1.15rem; letter-spacing: 0.03em; }
button, .button {
  display: flex; align-items: center; justify-content: center;
  font-weight: 500; text-decoration: none; cursor: pointer;
}
button:hover { background: var(--ground); }
.primary, button.primary:hover { border: 0; color: #fff; background: var(--accent); font-weight: 600; }
.quiet { min-height: 2.6rem; border: 0; color: var(--muted); font-size: 0.92rem; text-decoration: underline; }
fieldset { display: grid; grid-template-columns: 1fr 1fr; gap: 6px; min-width: 0; padding: 0; border: 0; }
legend { padding: 0 0 4px; }
fieldset button { padding: 4px 6px; font-size: 0.85rem; line-height: 1.2; }
.choice { flex-direction: row; align-items: center; gap: 10px; min-height: 3rem; cursor: pointer; }
.choice input { flex: none; width: 1.4rem; min-height: 1.4rem; accent-color: var(--accent); }
table { width: 100%; border-collapse: collapse; font-size: 0.92rem; }
caption { padding-bottom: 4px; font-weight: 600; text-align: left; }
th, td { padding: 4px 0; border-top: 1px solid var(--line); font-weight: 400; text-align: left; }
td { text-align: right; }
.alert { padding: 0.7rem; border-radius: 10px; color: #a02a20; background: #fdebe8; font-size: 0.92rem; }
.sign {
  width: 56px; height: 56px; margin: 0.5rem auto 0; padding: 14px; border-radius: 50%;
  fill: none; stroke: currentColor; stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round;
}
.success { color: #14603c; background: #e3f4ea; }
.failure { color: #a02a20; background: #fdebe8; }
.neutral { color: var(--muted); background: var(--ground); }
@media (max-width: 480px) {
  :root { background: #fff; font-size: 14px; scrollbar-width: thin; }
  body { margin: 0 auto; padding: 12px; box-shadow: none; }
  header { margin-bottom: 0.6rem; }
}
`;
