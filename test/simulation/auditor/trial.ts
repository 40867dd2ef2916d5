/**
 * The euro of « Recette » is never in the takings. With nothing delivered, `every-cent` then requires that it was given
 * back or is listed, and `only-once` that it was not given back twice.
 */
export function* trial({ sale, receipt, refunds, attempts }, _evidence, cleared) {
  if (sale?.origin !== 'acceptance') return;
  if (receipt || refunds.length > 0 || sale.status === 'completed') yield 'a trial is in the takings';
  if (attempts.length !== 1) yield `a trial made ${attempts.length} payments`;
  if (cleared && sale.status === 'open') yield 'a trial left its sale open';
}
