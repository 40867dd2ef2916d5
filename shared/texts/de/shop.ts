import type { shop as french } from '../fr/shop.ts';

export const shop: typeof french = {
  languages: 'Sprachen',
  home: 'Ticketshop',
  noValue: 'Testshop: Es fließt kein Geld.',
  closed: 'Der Onlineverkauf pausiert. Bereits gekaufte Tickets bleiben gültig.',
  nothingThatDay: 'Für diesen Tag wird nichts verkauft. Wählen Sie einen anderen.',
  from: (price) => `ab ${price}`,
  shelves: { '/': 'Tickets', '/cards': 'Karten', '/subscriptions': 'Abos' },
  notFound: [
    'Seite nicht gefunden',
    'Der Link ist unvollständig oder die Bestellung zu alt. Ihre Tickets stehen auch in Ihrer E-Mail.',
  ],
  busy: [
    'Gerade ist viel los',
    'Laden Sie die Seite in einigen Sekunden neu. Diese Anfrage hat nichts abgebucht.',
  ],
  fault: [
    'Es ist ein Fehler aufgetreten',
    'Laden Sie die Seite neu. Falls Sie bezahlt haben, erhalten Sie Ihre Tickets oder Ihr Geld zurück.',
  ],
  recall: {
    open: ['Sie haben eine offene Bestellung.', 'Fortsetzen'],
    completed: ['Sie haben gerade bestellt.', 'Bestellung ansehen'],
  },
  cards: {
    title: 'Geschenkkarten und Aufladungen',
    number: 'Nummer der aufzuladenden Karte',
    numberHint: 'Leer lassen für eine neue Karte, zum Behalten oder Verschenken.',
  },
  subscription: {
    per: { day: 'pro Tag', week: 'pro Woche', month: 'pro Monat', quarter: 'pro Quartal', year: 'pro Jahr' },
    firstPayments: 'Ihre ersten Zahlungen:',
    whole: (count, total, day) =>
      `Anzahl der Zahlungen: ${count}, insgesamt ${total}. Das Abo endet am ${day}.`,
    endless: 'Das Abo läuft, bis Sie es kündigen. Das geht hier jederzeit.',
    consent:
      'Mit der Bestellung stimmen Sie zu, dass unser Zahlungsdienstleister Ihre Karte speichert und bei jeder Fälligkeit belastet.',
  },
  buyer: {
    title: 'Ihre Angaben',
    email: 'E-Mail-Adresse',
    emailHint: 'Ihre Bestellung wird dorthin gesendet. Es wird kein Konto angelegt.',
    firstName: 'Vorname',
    lastName: 'Nachname',
    why: 'Ihre Antwort dient nur unserer Statistik.',
    country: 'Land',
    optional: (label) => `${label} (freiwillig)`,
  },
  summary: {
    title: 'Übersicht',
    item: 'Artikel',
    price: 'Preis',
    total: 'Gesamt',
    totalWithVat: 'Gesamt inkl. MwSt.',
    newCard: 'Neue Karte',
    onCard: (label) => `Auf die Karte mit der Endung ${label}`,
    promotion: (code, amount) => `Mit dem Code ${code} sparen Sie ${amount}.`,
    replaces: 'Weicht diese Bestellung von Ihrer unbezahlten ab, ersetzt sie diese.',
    readConditions: 'Verkaufsbedingungen lesen (neues Fenster)',
    accepts: 'Ich akzeptiere die Verkaufsbedingungen',
    order: 'Zahlungspflichtig bestellen',
  },
  rules: {
    noWithdrawal:
      'Für ein Freizeitticket mit festem Datum besteht kein Widerrufsrecht (französisches Verbrauchergesetzbuch, Artikel L221-28, 12°).',
    withdrawal: (days) =>
      `Eine Karte, ein Abo oder ein Ticket, das nicht auf einen Tag begrenzt ist, können Sie innerhalb von ${days} Tagen widerrufen.`,
    move: (hours) => `Sie können Ihren Termin bis ${hours} Std. vor Beginn online ändern.`,
    noMove: 'Ein Termin lässt sich nicht online ändern.',
    cancel: (hours) =>
      `Ein unbenutztes Ticket lässt sich bis ${hours} Std. vor Beginn seines Termins oder ersten Tages online stornieren.`,
    noCancel: 'Ein Ticket lässt sich nicht online stornieren.',
    connect: 'Eine Zahlung mit Chèque-Vacances Connect wird nur ganz und innerhalb von 4 Stunden erstattet.',
  },
  paying: {
    merchant: 'Händler',
    transaction: 'Transaktionsnummer',
    identifier: 'Kennung',
    byQr: 'QR-Code zum Scannen anzeigen',
    information: [
      'Wenn Sie bereits Chèques-Vacances auf Papier (Classic) oder e-Chèques-Vacances haben, entdecken Sie die Vorteile von Chèque-Vacances Connect, einer vollständig papierlosen Zahlungsart.',
      'Mit der App Chèque-Vacances bezahlen Sie Tourismus- und Freizeitangebote nun centgenau, online ebenso wie in den Verkaufsstellen unseres Partnernetzes.',
      'Alles über Chèque-Vacances Connect erfahren Sie auf unserer Website, über diesen Link.',
    ],
    more: 'Für weitere Informationen',
    here: 'klicken Sie hier',
    paper:
      'Bringen Sie sie am Tag Ihres Besuchs mit und kaufen Sie Ihre Tickets an der Kasse. Für Onlinebestellungen gelten sie nicht.',
    exchange: 'Die ANCV kann sie unter „Mes services“ in Chèques-Vacances Connect umtauschen:',
    giftCode: 'Die 20 Ziffern Ihrer Geschenkkarte oder Gutschrift',
    wait: 'Diese Seite aktualisiert sich von selbst.',
    refresh: 'Aktualisieren',
    outage: 'Ein Zahlungsmittel antwortet gerade nicht. Laden Sie diese Seite in einigen Minuten neu.',
    atBank: 'Kartenzahlung läuft',
    leftBank:
      'Falls Sie gerade bezahlt haben, warten Sie bitte kurz. Falls Sie die Seite der Bank ohne Zahlung verlassen haben, brechen Sie diese Zahlung ab und beginnen Sie neu.',
    stop: 'Diese Zahlung abbrechen',
    causes: {
      SLOT_FULL: 'Der Termin war vor Abschluss der Zahlung ausgebucht.',
      SLOT_CANCELLED: 'Der Termin wurde soeben abgesagt.',
      TICKET_OVER: 'Diese Tickets sind nicht mehr nutzbar.',
      HOLD_LAPSED: 'Die Zahlungsfrist ist abgelaufen.',
    },
  },
  order: {
    title: (reference) => `Bestellung ${reference}`,
    dueBy: (time) =>
      `Ihre Bestellung wartet bis ${time} Uhr Ortszeit. Danach wird sie storniert und bereits Gezahltes erstattet.`,
    confirmed: 'Vielen Dank, Ihre Bestellung ist bestätigt.',
    showAtGate: 'Vor Ort vorzeigen',
    keepLink: 'Die Adresse dieser Seite öffnet Ihre Bestellung. Geben Sie sie nicht weiter.',
    proof: (proof) => `Vorzuzeigen: ${proof}`,
    card: (label) => `Karte ${label}`,
    pass: 'Abokarte',
    loaded: (worth) => `Wert beim Kauf: ${worth}`,
    asBought: 'Ihre ursprüngliche Bestellung',
    hasValue: 'Dieser Code ist Geld wert. Veröffentlichen Sie ihn nicht.',
    states: {
      used: 'Benutzt',
      refunded: 'Storniert',
      'slot-cancelled': 'Dieser Termin ist abgesagt. Buchen Sie das Ticket um oder stornieren Sie es.',
    },
    pdf: 'Als PDF herunterladen',
    mailAgain: (email) => `Erneut senden an ${email}`,
    mailed: 'Ihre E-Mail wird gleich versendet.',
    move: 'Termin ändern',
    moved:
      'Der Termin ist geändert. Zeigen Sie die Tickets dieser Seite vor: Die ersetzten sind nicht mehr gültig.',
    cancel: 'Ein Ticket stornieren',
    collect: 'Vor Ort drucken',
    collectHow:
      'Ihr Handy genügt für den Einlass. Wenn Sie Papier bevorzugen, zeigen Sie diesen Code an einer Kasse oder einem Automaten.',
    returned: (amount) => `${amount} wurden Ihnen erstattet.`,
    cardDelay: 'Auf einer Bankkarte kann das einige Tage dauern.',
    stuck: (amount) =>
      `Wir schulden Ihnen ${amount}, die nicht automatisch erstattet werden konnten. Melden Sie sich bitte mit der Bestellnummer.`,
    surplus: 'Eine Zahlung war zu viel und wird erstattet. Ihre Bestellung bleibt unverändert.',
    stopped: 'Falls eine abgebrochene Zahlung doch abgebucht wurde, wird sie automatisch erstattet.',
    cancelling: 'Ihre Kündigung ist erfasst. Jede danach abgebuchte Zahlung wird erstattet.',
    cancelled: 'Ihr Abo ist gekündigt. Es gilt bis zum Ende des bezahlten Zeitraums.',
    unsigned:
      'Der erste Zeitraum ist bezahlt, aber die Bank hat die Folgezahlungen nicht erfasst. Es wird nichts weiter abgebucht.',
  },
  changes: {
    which: 'Welche Tickets?',
    move: 'Diese Tickets umbuchen',
    replaced: 'Sie erhalten neue Tickets, die alten verlieren ihre Gültigkeit.',
    cancelling: (count) =>
      count > 1
        ? `Diese ${count} Tickets verlieren ihre Gültigkeit.`
        : 'Dieses Ticket verliert seine Gültigkeit.',
    refund: 'Wir erstatten Ihnen:',
  },
  requests: {
    name: 'Vor- und Nachname',
    emailHint: 'Die Adresse, die Sie uns genannt haben. Die Eingangsbestätigung geht dorthin.',
    keep: 'Drucken oder speichern Sie diese Seite: Sie ist Ihre Eingangsbestätigung.',
    withdrawal: {
      link: 'Vertrag hier widerrufen',
      title: 'Widerruf',
      advice:
        'Am schnellsten geht es über den Link zu Ihrer Bestellung aus Ihrer E-Mail. Sonst genügt dieses Formular.',
      about: 'Bestellnummer',
      effect:
        'Wurde nichts genutzt, werden diese Artikel automatisch storniert und erstattet. Andernfalls, oder wenn die Zahlung nicht automatisch zurückgehen kann, kümmert sich unser Team darum.',
      confirm: 'Widerruf bestätigen',
      received: (day, time) => `Ihr Widerruf ist am ${day} um ${time} Uhr eingegangen.`,
      next: 'Sie erhalten gleich eine Bestätigung per E-Mail, und unser Team bearbeitet Ihre Anfrage.',
    },
    termination: {
      link: 'Vertrag kündigen',
      title: 'Kündigung eines Abos',
      advice:
        'Jedes Abo lässt sich hier kündigen, auch ein am Empfang abgeschlossenes. Sie brauchen kein Konto.',
      about: 'Betroffenes Abo',
      effect: 'Es wird keine Zahlung mehr fällig. Ihr Zugang bleibt bis zum Ende des bezahlten Zeitraums.',
      confirm: 'Jetzt kündigen',
      received: (day, time) => `Ihre Kündigung ist am ${day} um ${time} Uhr eingegangen.`,
      next: 'Sie erhalten gleich eine Bestätigung per E-Mail. Öffnen Sie deren Link und bestätigen Sie, um die Abbuchungen sofort zu stoppen; sonst übernimmt das unser Team.',
      noneFound: 'Kein laufendes Abo hat diese Adresse. Falls Ihres eine andere hat, findet unser Team es.',
    },
  },
  legal: {
    titles: {
      conditions: 'Verkaufsbedingungen',
      notice: 'Impressum',
      privacy: 'Datenschutz',
      accessibility: 'Barrierefreiheit',
    },
    labels: {
      seller: 'Verkäufer',
      address: 'Anschrift',
      vat: 'USt.',
      phone: 'Telefon',
      mediator: 'Verbraucherschlichtungsstelle',
      publisher: 'Verantwortlich für den Inhalt',
      host: 'Hosting',
    },
    ordering: [
      'Bestellung und Zahlung',
      'Die Preise enthalten alle Steuern. Vor der Bestellung sehen Sie eine Übersicht und können sie korrigieren.',
      'Der Kauf kommt zustande, sobald die Bestellung vollständig bezahlt ist. Die Tickets erscheinen dann auf dem Bildschirm. Eine nicht rechtzeitig voll bezahlte Bestellung wird storniert und bereits Gezahltes erstattet.',
    ],
    changing: 'Änderung und Stornierung',
    howToWithdraw:
      'Nutzen Sie für den Widerruf „Vertrag hier widerrufen“ unten auf jeder Seite des Shops, oder schreiben Sie uns.',
    howToEnd: 'Ein Abo lässt sich jederzeit über „Vertrag kündigen“ unten auf jeder Seite des Shops beenden.',
    own: 'Besondere Bedingungen',
    privacy: [
      'Ihre E-Mail-Adresse und, falls angegeben, Ihr Name dienen der Abwicklung Ihrer Bestellung. Bei Kartenzahlung gehen sie an unseren Zahlungsdienstleister. Ihre Kennung für Chèque-Vacances Connect geht an die ANCV und wird mit der Zahlung aufbewahrt. Ihre vollständige Kartennummer sehen wir nie.',
      'Ihre Angaben werden 400 Tage nach der Zahlung aus der Bestellung entfernt, bei unbezahlten Bestellungen nach 30 Tagen. Für Abonnenten bleibt eine Kundenakte, bis sie deren Löschung verlangen.',
      'Diese Website hat keine Tracker. Ihr einziges Cookie findet Ihre Bestellung wieder, wenn Sie zurückgehen, und verfällt beim Schließen des Browsers. Ein Hashwert Ihrer Netzwerkadresse dient höchstens einen Tag lang dem Schutz vor Missbrauch.',
      'Für Auskunft, Berichtigung oder Löschung schreiben Sie dem Verkäufer. Sie können sich auch an die französische Datenschutzbehörde CNIL wenden.',
    ],
    unaudited:
      'Diese Website wurde nicht nach dem französischen Standard RGAA geprüft und ist daher nicht als konform erklärt. Wenn eine Seite für Sie nicht zugänglich ist, melden Sie sich bei uns.',
  },
  problems: {
    'shop-closed': 'Der Onlineverkauf ist zurzeit nicht verfügbar. Es wurde nichts abgebucht.',
    'shop-busy':
      'Gerade laufen viele Bestellungen. Versuchen Sie es in einer Minute erneut: Es wurde nichts abgebucht.',
    'shop-limit':
      'Es gab zu viele Versuche dieser Art. Versuchen Sie es später erneut oder wenden Sie sich an den Empfang.',
    'site-cut-off':
      'Die Kasse vor Ort ist gerade nicht erreichbar. Versuchen Sie es in einigen Minuten erneut.',
    'price-changed': 'Der Betrag hat sich geändert. Prüfen Sie ihn und bestätigen Sie erneut.',
    'product-gone': 'Einer dieser Artikel wird nicht mehr verkauft.',
    'visit-needs-time': 'Wählen Sie einen Termin.',
    'quantity-invalid': 'Eine Menge muss eine ganze Zahl von 0 bis {} sein.',
    'too-many-tickets':
      'Eine Bestellung umfasst höchstens {} Artikel. Für Gruppen melden Sie sich bitte bei uns.',
    'text-too-long': 'Einer dieser Texte ist länger als {} Zeichen.',
    'conditions-unread': 'Kreuzen Sie das Kästchen an, um die Verkaufsbedingungen zu akzeptieren.',
    'buyer-unnamed': 'Geben Sie Vor- und Nachnamen des Abonnenten an.',
    'method-not-set-up': 'Dieses Zahlungsmittel antwortet gerade nicht.',
    'badge-unproven': 'Online kann nur ein 20-stelliger Code bezahlen. Andere Karten gelten vor Ort.',
    'tickets-unchosen': 'Kreuzen Sie mindestens ein Ticket an.',
    'order-too-late': 'Dieses Ticket wurde benutzt, oder es ist zu spät für eine Änderung online.',
    'order-goes-together': 'Diese Tickets gehören zu einem Angebot und werden nur gemeinsam storniert.',
    'order-connect-kept':
      'Die ANCV erstattet eine Zahlung mit Chèque-Vacances Connect nur ganz und innerhalb von 4 Stunden. Diese Stornierung ist daher online nicht möglich: Melden Sie sich bei uns.',
    'order-no-way-back': 'Diese Zahlung lässt sich nicht online erstatten. Melden Sie sich bei uns.',
    'move-same': 'Eines dieser Tickets gilt bereits für diesen Termin.',
    'move-dearer': 'Dieser Termin kostet mehr als Ihrer. Wählen Sie einen anderen.',
  },
};
