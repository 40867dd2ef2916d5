import { type ReactNode, useState } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import type { VisitorLanguage } from '../../../shared/language.ts';
import { inInstalments } from '../../../shared/payment.ts';
import { ask, useView } from '../../core/connection.ts';
import { useLanguage, useMoney, useText } from '../../text/use-text.ts';
import { Checkbox, partsOf, TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import type { Work } from '../../ui/use-submit.ts';
import { BuyerLanguage } from '../parts/buyer-language.tsx';
import { closeDialog } from '../parts/use-dialog.ts';

export function CardOptionsDialog({ sale: { id: saleId, remaining } }: { sale: SaleView }): ReactNode {
  const text = useText().card;
  const money = useMoney();
  const { instalments: plan } = useView('terminal');
  const [buyer, setBuyer] = useState({ email: '', firstName: '', lastName: '' });
  const [language, setLanguage] = useState<VisitorLanguage>(useLanguage());
  const [instalments, setInstalments] = useState(false);
  const offer = { method: 'card-form', instalments, buyer: { ...buyer, language } } as const;
  const pay: Work = () => ask('payment.start', { saleId, remaining, offer });

  const part = partsOf(buyer, setBuyer);

  return (
    <FormDialog wide title={text.ways['card-form']} onClose={closeDialog} action={text.openPage} send={pay}>
      <TextField label={text.email} maxLength={150} {...part('email')} />
      <div className="halves">
        <TextField label={text.firstName} maxLength={63} {...part('firstName')} />
        <TextField label={text.lastName} maxLength={63} {...part('lastName')} />
      </div>
      <BuyerLanguage value={language} onChange={setLanguage} />
      {plan &&
        (remaining < plan.minimum ? (
          <p className="muted">{text.instalmentsFrom(money(plan.minimum))}</p>
        ) : (
          <Checkbox
            label={text.instalments(
              plan.count,
              plan.periodDays,
              money(inInstalments(remaining, plan.count, plan.periodDays).first),
            )}
            checked={instalments}
            onChange={setInstalments}
          />
        ))}
    </FormDialog>
  );
}
