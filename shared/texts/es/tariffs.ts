import type { tariffs as french } from '../fr/tariffs.ts';

export const tariffs: typeof french = {
  category: 'Su tarifa',
  usual: 'Tarifa general',
  accompanied: 'Con otra entrada',
  needsCompany: 'Esta entrada va con otra. Añada la de la persona acompañante.',
  code: 'Código promocional',
  apply: 'Aplicar el código',
  removeCode: 'Quitar el código',
  codeUnknown: 'Este código no es válido.',
  codeUseless: 'Este código no se aplica a estas entradas.',
  codeUsedUp: 'Este código está agotado.',
  codeUnchecked: 'Este código no se puede comprobar ahora. Continúe sin él o pregunte en recepción.',
  offered: (count) => `${count} gratis`,
};
