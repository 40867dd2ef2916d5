import type { ReactNode } from 'react';
import { PROOF_MAX_LENGTH, TICKET_ZONES_MAX, type TicketTerms } from '../../../shared/ticket.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, type Edits, TextField } from '../../ui/fields.tsx';

type Terms = Pick<TicketTerms, 'zones' | 'proof' | 'returns'> & { entries?: number | null };

/** Where a ticket or a badge opens, and to whom. A term that is not set is left out, as it is on older products. */
export function GateFields<Of extends Terms>({ value: terms, onChange }: Edits<Of>): ReactNode {
  const text = useTexts().gates.terms;
  const zones = useView('zones');
  const { zones: opened = [], proof = '', returns = false } = terms;
  const open = (ids: string[]): void => onChange({ ...terms, zones: ids.length > 0 ? ids : undefined });
  return (
    <>
      <TextField
        label={text.proof}
        placeholder={text.noProof}
        maxLength={PROOF_MAX_LENGTH}
        value={proof}
        onChange={(typed) => onChange({ ...terms, proof: typed.trimStart() || undefined })}
      />
      {zones.length > 0 && (
        <>
          <fieldset className="field">
            <legend>{text.zones}</legend>
            <div className="row">
              <Button aria-pressed={opened.length === 0} onPress={() => open([])}>
                {text.everyZone}
              </Button>
              {zones.map(({ id, name }) => {
                const isOpened = opened.includes(id);
                return (
                  <Button
                    key={id}
                    aria-pressed={isOpened}
                    disabled={!isOpened && opened.length >= TICKET_ZONES_MAX}
                    onPress={() => open(isOpened ? opened.filter((each) => each !== id) : [...opened, id])}
                  >
                    {name}
                  </Button>
                );
              })}
            </div>
          </fieldset>
          {typeof terms.entries === 'number' && (
            <Checkbox
              label={text.returns}
              checked={returns}
              onChange={(on) => onChange({ ...terms, returns: on || undefined })}
            />
          )}
        </>
      )}
    </>
  );
}
