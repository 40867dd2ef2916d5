import type { buyerMail as french } from '../fr/buyer-mail.ts';

export const buyerMail: typeof french = {
  greeting: 'Guten Tag {nom},',
  farewell: 'Bis bald\n{commerce}',
  noValue: 'Diese Nachricht ist ein Test ohne Wert: Es ist kein Geld geflossen.',
  causes: {
    CARD_REFUSED_OUT_OF_DATE: 'Ihre Karte ist am Zahlungstag nicht mehr gültig.',
    CARD_REFUSED_PURGED: 'Ihre Karte ist bei unserem Zahlungsdienstleister nicht mehr gespeichert.',
    ORDER_ENDED:
      'Ihre Bestellung wurde nicht vollständig bezahlt. Sie ist storniert, und es gibt keine Tickets.',
    PAYMENT_UNUSED:
      'Diese Zahlung wurde nicht verwendet: Sie wurde abgebrochen oder war zu viel. Tickets, die Sie erhalten haben, bleiben gültig.',
    ORDER_REFUNDED: 'Artikel wurden storniert. Noch gültige Tickets oder Karten finden Sie unten.',
  },
  facts: {
    cause: 'Grund',
    reference: 'Referenz',
    product: 'Produkt',
    amount: 'Betrag',
    card: 'Karte',
    date: 'Datum',
    paper: 'Dokument',
    owed: 'Offener Betrag',
    due: 'Fällig am',
    time: 'Uhrzeit',
  },
  links: { order: 'Meine Bestellung ansehen', termination: 'Mein Abo ansehen' },
  receipt: 'Beleg',
  ticket: (position) => `Ticket ${position}`,
  letters: {
    receipt: [
      'Ihr Kauf {référence}',
      'vielen Dank für Ihren Kauf. Die Einzelheiten finden Sie unten. Falls er Tickets umfasst, zeigen Sie deren QR-Codes am Eingang vor, auf dem Handy oder auf Papier.',
    ],
    order: [
      'Ihre Bestellung {référence}',
      'vielen Dank für Ihre Bestellung. Zeigen Sie ihre QR-Codes vor Ort, auf dem Handy oder auf Papier. Der Link unten öffnet Ihre Bestellung und ihr PDF. Geben Sie ihn nicht weiter.',
    ],
    'order-returned': [
      'Erstattung {référence}',
      'wir haben Ihnen {montant} Ihrer Bestellung auf das verwendete Zahlungsmittel erstattet. Auf einer Bankkarte kann das einige Tage dauern.',
    ],
    withdrawal: [
      'Ihr Widerruf {référence}',
      'wir bestätigen den Eingang Ihres Widerrufs am {date}. Falls er nicht von Ihnen stammt, sagen Sie uns bitte Bescheid.',
    ],
    termination: [
      'Ihre Kündigung {référence}',
      'wir bestätigen den Eingang Ihrer Kündigung am {date}. Ihr Zugang bleibt bis zum Ende des bezahlten Zeitraums. Falls die Abbuchungen noch nicht gestoppt sind, öffnen Sie den Link unten und bestätigen Sie, um sie sofort zu stoppen. Falls die Anfrage nicht von Ihnen stammt, sagen Sie uns bitte Bescheid.',
    ],
    'slot-cancelled': [
      'Termin abgesagt: {produit} am {date}',
      'leider ist Ihr Termin {produit} am {date} abgesagt. Ihre Tickets werden umgebucht oder erstattet. Falls Sie weder neue Tickets noch eine Erstattung erhalten, kommen Sie bitte mit der Referenz {référence} zum Empfang.',
    ],
    invoice: ['Ihr Dokument {référence}', 'Anbei erhalten Sie das Dokument {référence} über {montant}.'],
    'invoice-reminder': [
      'Erinnerung: Rechnung {référence}',
      'Nach unseren Unterlagen sind auf der beigefügten Rechnung {référence}, fällig am {date}, noch {montant} offen.',
    ],
    'slot-moved': [
      'Ihre neuen Tickets: {produit} am {date}',
      'Ihre Tickets wurden auf den Termin {produit} am {date} umgebucht. Zeigen Sie die Tickets unten vor: Die alten sind nicht mehr gültig.',
    ],
    'payment.accepted': [
      'Zahlung erhalten {référence}',
      'wir haben Ihre Zahlung über {montant} erhalten. Vielen Dank.',
    ],
    'payment.refused': [
      'Zahlung abgelehnt {référence}',
      'Ihre Zahlung über {montant} wurde abgelehnt. Der Betrag wurde nicht abgebucht.',
    ],
    'payment.refunded': [
      'Erstattung {référence}',
      'wir haben Ihnen {montant} erstattet. Bei einer Karte kann das einige Tage dauern.',
    ],
    'payment.cancelled': [
      'Zahlung storniert {référence}',
      'Ihre Zahlung über {montant} wurde storniert. Falls der Betrag schon abgebucht wurde, erhalten Sie ihn zurück.',
    ],
    'payment.authorised': [
      'Rate angenommen {référence}',
      'Ihre Bank hat die geplante Zahlung über {montant} angenommen.',
    ],
    'payment.authorisation-refused': [
      'Rate abgelehnt {référence}',
      'Die geplante Zahlung über {montant} wurde abgelehnt. Bitte melden Sie sich bei uns, um sie zu begleichen.',
    ],
    'token.created': [
      'Ihre Karte ist gespeichert',
      'wie gewünscht ist Ihre Karte bei unserem Zahlungsdienstleister gespeichert. Sie können sie jederzeit von uns löschen lassen.',
    ],
    'token.updated': [
      'Ihre Karte ist aktualisiert',
      'Ihre gespeicherte Karte wurde aktualisiert. Ihre nächsten Zahlungen erfolgen mit dieser Karte.',
    ],
    'token.expiring': [
      'Ihre Karte läuft bald ab',
      'Ihre gespeicherte Karte läuft bald ab. Bitte ersetzen Sie sie vor Ihrer nächsten Zahlung am Empfang.',
    ],
    'subscription.created': [
      'Ihr Abonnement {produit}',
      'Ihr Abonnement ist eingerichtet. Jede Rate wird von Ihrer Karte abgebucht.',
    ],
    'subscription.instalment': [
      'Rate bezahlt {produit}',
      'die Rate über {montant} für Ihr Abonnement ist bezahlt. Vielen Dank.',
    ],
    'subscription.refused': [
      'Rate abgelehnt {produit}',
      'Die Rate über {montant} für Ihr Abonnement wurde abgelehnt. Bitte kommen Sie zum Empfang, um Ihren Zugang zu behalten.',
    ],
    'subscription.ended': [
      'Ende Ihres Abonnements {produit}',
      'Ihr Abonnement ist beendet. Es wird keine neue Rate angelegt.',
    ],
  },
};
