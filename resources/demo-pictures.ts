function drawing(size: string, shapes: string): string {
  return `data:image/svg+xml;base64,${btoa(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}">${shapes}</svg>`)}`;
}

function wave(y: number, fill: string): string {
  return `<path fill="${fill}" d="M0 ${y}q15-10 30 0t30 0 30 0 30 0V120H0z"/>`;
}

function swimmer(x: number, size: number, fill: string): string {
  const shoulders = `M${x - size * 1.5} 96v-${size}a${size * 1.5} ${size * 1.5} 0 0 1 ${size * 3} 0v${size}z`;
  return `<circle cx="${x}" cy="${93 - size * 3.5}" r="${size}" fill="${fill}"/><path fill="${fill}" d="${shoulders}"/>`;
}

function inWater(sky: string, shapes: string): string {
  return drawing(
    '120 120',
    `<path fill="${sky}" d="M0 0h120v120H0z"/>${shapes}${wave(86, '#4db6c4')}${wave(102, '#1f93a3')}`,
  );
}

const SUN = '<circle cx="60" cy="56" r="26" fill="#ffc233"/>';
const CARD =
  '<rect x="24" y="30" width="72" height="46" rx="7" fill="#fff"/><path stroke="#0a6c74" stroke-width="8" stroke-linecap="round" stroke-dasharray="0 12" d="M36 46h50M36 60h50"/>';

/** The demo's illustrations, by product, and `lake` for the kiosk's welcome. */
export const DEMO_PICTURES: Record<string, string> = {
  lake: drawing(
    '1600 900',
    `<path fill="#cfeefa" d="M0 0h1600v900H0z"/><circle cx="1120" cy="270" r="105" fill="#ffd25e"/>
     <path fill="#9cc3d5" d="M0 520l260-250 190 170 230-260 330 340 200-150 390 200v60H0z"/>
     <path fill="#fff" d="M680 180l92 95-62-20-38 42-34-44-50 30z"/>
     <path fill="#5fa37d" d="M0 470q240-70 480 70t560 20 560-70v170H0z"/>
     <path fill="#4db6c4" d="M0 610h1600v290H0z"/>
     <path fill="#fff" d="M812 470v190H700zM830 500l80 160h-80z"/><path fill="#e4572e" d="M684 672h244l-36 44H720z"/>
     <path fill="#1f93a3" d="M0 770q100-44 200 0t200 0 200 0 200 0 200 0 200 0 200 0 200 0v130H0z"/>`,
  ),
  'ENT-ADULTE': inWater('#dff3f6', swimmer(60, 15, '#0a6c74')),
  'ENT-ENFANT': inWater('#fff1cc', swimmer(60, 11, '#e4572e')),
  'ENT-BEBE': inWater('#fde7ef', swimmer(60, 8, '#b83b72')),
  'ENT-FAMILLE': inWater(
    '#e4f4e4',
    swimmer(24, 12, '#0a6c74') +
      swimmer(96, 12, '#0a6c74') +
      swimmer(50, 8, '#e4572e') +
      swimmer(72, 8, '#e4572e'),
  ),
  'CAR-10-ADULTE': inWater('#cfe3f5', CARD),
  'CAR-SAISON': inWater('#ffe9d2', SUN),
};
