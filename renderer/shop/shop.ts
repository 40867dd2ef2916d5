import './page.css';
import './parts.css';
import './choosing.css';
import './order.css';

// The web shop works without this script. It only saves the buyer some touches and some reloading.

const PLACES_PAUSE_MS = 5000;
const RETRY_MS = 3000;
const NEWS_PAUSE_MS = 150;
/** A form can be sent again after this long, in case its first sending was lost. */
const SENDING_MS = 8000;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function ask<Answer>(address: string): Promise<Answer | null> {
  const response = await fetch(address).catch(() => null);
  return response?.ok ? response.json().catch(() => null) : null;
}

function count(button: HTMLButtonElement): void {
  const input = button.parentElement?.querySelector('input');
  button.hidden = false;
  button.addEventListener('click', () => {
    input?.stepUp(Number(button.dataset.step));
    showCounts();
  });
}

/** Shows how many are chosen on the button that goes on, and keeps them when another day is picked. */
function showCounts(): void {
  const inputs = [...document.querySelectorAll<HTMLInputElement>('.stepper input')];
  const total = inputs.reduce((sum, { valueAsNumber }) => sum + (valueAsNumber || 0), 0);
  document.querySelector('.stuck')?.setAttribute('data-count', total > 0 ? ` (${total})` : '');
  for (const link of inputs.length > 0
    ? document.querySelectorAll<HTMLAnchorElement>('.calendar a, .chips a')
    : []) {
    const params = new URLSearchParams(link.search);
    for (const { name, value, valueAsNumber } of inputs) {
      if (valueAsNumber > 0) params.set(name, value);
      else params.delete(name);
    }
    link.search = String(params);
  }
}

function sendOnce(form: HTMLFormElement): void {
  form.addEventListener('submit', (event) => {
    if (form.ariaBusy === 'true') return event.preventDefault();
    form.ariaBusy = 'true';
    setTimeout(() => form.removeAttribute('aria-busy'), SENDING_MS);
  });
}

/** The page may be the answer to a form, so it is asked for by its order's address rather than reloaded. */
async function watch(address: string): Promise<void> {
  for (;;) {
    const news = await ask<{ changed: boolean }>(address);
    if (news?.changed) return location.replace(address.replace('/news?', '?'));
    await pause(news ? NEWS_PAUSE_MS : RETRY_MS);
  }
}

async function followPlaces(address: string): Promise<void> {
  for (;;) {
    await pause(PLACES_PAUSE_MS);
    const places = document.hidden
      ? null
      : await ask<Record<string, { free: number; words: string }>>(address);
    for (const label of places ? document.querySelectorAll<HTMLElement>('[data-slot]') : []) {
      const [slot, input, words] = [
        places?.[label.dataset.slot ?? ''],
        label.querySelector('input'),
        label.querySelector('small'),
      ];
      if (input) input.disabled = !slot?.free;
      if (words) words.textContent = slot?.words ?? '';
    }
  }
}

document.querySelectorAll<HTMLButtonElement>('[data-step]').forEach(count);
addEventListener('input', showCounts);
showCounts();
document.querySelectorAll<HTMLFormElement>('form[method=post]').forEach(sendOnce);
document.querySelector<HTMLFormElement>('[data-leave]')?.submit();
// A page that Back brings out of the browser's memory may show an order as it no longer is.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

const watched = document.body.dataset.watch;
const places = document.querySelector<HTMLElement>('[data-places]')?.dataset.places;
if (watched) void watch(watched);
if (places) void followPlaces(places);
