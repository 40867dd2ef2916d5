import { GATE_FIELDS, GATE_SECTIONS } from './office-settings-gate.ts';

/** The names under which Lyra's gateway is sold, which no language translates. */
export const GATEWAYS = {
  payzen: 'PayZen',
  'lyra-collect': 'Lyra Collect',
  systempay: 'Systempay',
  sogecommerce: 'Sogecommerce',
  scellius: 'Scellius',
  epaync: 'EpayNC',
  osb: 'OSB',
};

const FIELDS = {
  'shop.name': {
    label: 'Nom du site',
    hint: 'Imprimé en tête des tickets.',
    wrong: 'Indiquez le nom du site.',
  },
  'shop.address': { label: 'Adresse', hint: 'Obligatoire sur un ticket.' },
  'shop.siret': { label: 'SIRET', hint: '14 chiffres.' },
  'shop.vatExemption': {
    label: 'Mention, si le site n’a pas de TVA',
    hint: 'Par exemple « TVA non applicable, art. 293 B du CGI ». La TVA disparaît alors partout.',
    wrong: 'Écrivez la mention légale elle-même, ou laissez vide.',
  },
  'shop.vatNumber': { label: 'Numéro de TVA', hint: 'Comme FR00123456789, si vous en avez un.' },
  terminalId: {
    label: 'Nom de cette caisse',
    hint: 'Propre à chaque caisse. Définitif dès la première vente.',
    wrong: 'Donnez un nom à cette caisse.',
  },
  vatRates: {
    label: 'Taux de TVA, en %',
    hint: 'Séparés par des points-virgules.',
  },
  'shop.currency': {
    label: 'Monnaie',
    hint: 'Définitive dès la première vente.',
    options: { EUR: 'Euro', XPF: 'Franc CFP' },
  },
  'shop.timeZone': {
    label: 'Fuseau horaire',
    options: {
      'Europe/Paris': 'Métropole et Corse',
      'America/Guadeloupe': 'Guadeloupe',
      'America/Martinique': 'Martinique',
      'America/Cayenne': 'Guyane',
      'Indian/Reunion': 'La Réunion',
      'Indian/Mayotte': 'Mayotte',
      'Pacific/Noumea': 'Nouvelle-Calédonie',
      'Pacific/Tahiti': 'Tahiti',
    },
  },
  defaultVatRate: {
    label: 'Taux habituel, en %',
    hint: 'Proposé d’office. Vide : 10 %, ou votre premier taux.',
    wrong: 'Ce doit être l’un de vos taux.',
  },
  'manager.name': {
    label: 'Votre nom',
    hint: 'Il signe vos ventes et vos remboursements.',
    wrong: 'Indiquez votre nom.',
  },
  'manager.pin': { label: 'Votre code', hint: 'De 4 à 12 chiffres.' },
  'manager.again': {
    label: 'Le même code',
    hint: 'Identique au premier.',
    wrong: 'Les deux codes sont différents.',
  },
  dayEndsAt: {
    label: 'Fin de la journée',
    hint: 'De 00:00 à 12:00. Une journée oubliée est clôturée à cette heure.',
  },
  discountLimit: { label: 'Remise sans responsable, en %', hint: 'De 0 à 100.' },
  autoLockMinutes: { label: 'Verrouillage après, en minutes', hint: 'De 1 à 240, ou 0 pour jamais.' },
  drawerCount: {
    label: 'Comptage du tiroir',
    hint: 'À l’aveugle, seul un responsable voit les totaux avant la clôture.',
    options: { optional: 'Facultatif', required: 'Obligatoire', blind: 'Obligatoire, à l’aveugle' },
  },
  'features.zones': {
    label: 'Zones : compter les présents, limiter la fréquentation, commander un tourniquet',
  },
  'features.slots': { label: 'Créneaux : vendre des places à heure fixe, ou des billets pour un autre jour' },
  'features.tenders': { label: 'Paiements : chèques, Pass’Sport, pass Culture, virements et autres titres' },
  'features.stock': { label: 'Stock : livraisons, pertes, inventaire et alerte de stock bas' },
  'features.groups': { label: 'Groupes et factures : écoles et clubs, réservations, paiement sur facture' },
  'features.regie': { label: 'Régie : coffre, bordereaux de versement, relevé des billets et état mensuel' },
  'features.attendance': { label: 'Visiteurs : fréquentation par jour, heure, tarif et provenance' },
  'features.shop': { label: 'Boutique en ligne : billets, cartes et abonnements achetés de chez soi' },
  'features.promotions': { label: 'Codes promo : des réductions datées, et comptées pour tout le site' },
  'features.cards': { label: 'Cartes : entrées ou heures rechargeables, cartes cadeaux et avoirs' },
  'ancv.url': {
    label: 'Environnement',
    hint: 'En test, les ventes sont marquées et comptées à part.',
    wrong: 'Choisissez Production ou Test.',
    options: { production: 'Production : argent réel', test: 'Test' },
  },
  'ancv.shopId': { label: 'Identifiant du point de vente', hint: 'Le nombre « shopId ».' },
  'ancv.keyVersion': { label: 'Version de la clé', hint: 'Sans espace ni accent.' },
  'ancv.key': {
    label: 'Clé',
    hint: 'Collez-la. À redonner si l’environnement change.',
    wrong: 'Collez la clé de cet environnement.',
  },
  'ancv.serviceProviderId': {
    label: 'Identifiant du prestataire',
    hint: 'Seulement si la clé est celle d’un prestataire.',
  },
  'ancv.adjustable': { label: 'Le client peut baisser le montant sur son téléphone' },
  'ancv.payoutDays': {
    label: 'Délai de versement, en jours',
    hint: 'De 1 à 180, selon votre convention. Au-delà, un versement est signalé en retard.',
  },
  'journals.host': { label: 'Adresse du serveur SFTP', hint: 'Son nom ou son adresse IP, sans sftp://.' },
  'journals.port': { label: 'Port' },
  'journals.username': { label: 'Nom d’utilisateur', wrong: 'Indiquez le nom du compte SFTP.' },
  'journals.password': {
    label: 'Mot de passe',
    hint: 'Inutile avec une clé. À redonner si le serveur change.',
    wrong: 'Donnez un mot de passe, ou une clé privée.',
  },
  'journals.privateKey': {
    label: 'Clé privée',
    hint: 'Celle dont l’ANCV a reçu la clé publique.',
    wrong: 'Ce fichier n’est pas une clé privée. Celui qui finit par .pub est la clé publique.',
  },
  'journals.passphrase': { label: 'Phrase secrète de la clé', hint: 'Si elle en a une.' },
  'journals.hostKey': {
    label: 'Empreinte du serveur',
    hint: 'Comme SHA256:… Vide, celle du premier relevé est retenue.',
    wrong: 'Une empreinte s’écrit SHA256: suivi de 43 caractères.',
  },
  'lyra.brand': { label: 'Solution de paiement', options: GATEWAYS },
  'lyra.mode': { label: 'Mode', options: { PRODUCTION: 'Production : argent réel', TEST: 'Test' } },
  'lyra.siteId': { label: 'Identifiant de la boutique', hint: '8 chiffres.' },
  'lyra.restPassword': {
    label: 'Mot de passe de l’API REST',
    hint: 'Celui du mode choisi. Il donne les résultats et permet de rembourser.',
  },
  'lyra.formKey': {
    label: 'Clé du formulaire',
    hint: 'Celle du mode choisi. Pour saisir une carte sur la caisse.',
  },
  'lyra.algorithm': { label: 'Signature', options: { 'HMAC-SHA-256': 'HMAC-SHA-256', 'SHA-1': 'SHA-1' } },
  'lyra.captureDelayDays': { label: 'Délai de remise, en jours', hint: 'De 0 à 365.' },
  'lyra.instalments.count': { label: 'Paiement en plusieurs fois', hint: 'De 2 à 12 échéances.' },
  'lyra.instalments.periodDays': {
    label: 'Jours entre deux échéances',
    hint: 'De 1 à 90. La dernière échéance tombe dans l’année.',
    wrong:
      'De 1 à 90 jours, et Lyra refuse une dernière échéance à plus d’un an : réduisez cet écart, le nombre d’échéances ou le délai de remise.',
  },
  'lyra.instalments.minimum': { label: 'À partir de' },
  'lyra.formUrl': { label: 'Autre adresse du formulaire', hint: 'En HTTPS.' },
  'lyra.apiUrl': { label: 'Autre adresse de l’API', hint: 'En HTTPS.' },
  'lyra.manualValidation': { label: 'Un responsable valide chaque paiement' },
  'cardTerminal.host': { label: 'Adresse IP du terminal', hint: 'Par exemple 192.168.1.60.' },
  'cardTerminal.port': { label: 'Port' },
  'cardTerminal.tillNumber': { label: 'Numéro de caisse', hint: 'De 1 à 99.' },
  'cardTerminal.protocolId': { label: 'Identifiant du protocole', hint: '12 lettres ou chiffres.' },
  'printer.address': {
    label: 'Adresse de l’imprimante',
    hint: 'Choisissez-la ci-dessus. Pour une imprimante en réseau, tapez son adresse IP, comme 192.168.1.50.',
  },
  'printer.columns': {
    label: 'Papier',
    options: { '32': '58 mm', '42': '80 mm, 42 caractères', '48': '80 mm, 48 caractères' },
  },
  'printer.receipts': {
    label: 'Tickets de caisse',
    options: { required: 'Sur demande, et dès 25 €', always: 'Toujours' },
  },
  'printer.footer': {
    label: 'Message en bas du ticket de caisse',
    hint: 'Vos horaires ou votre site web, en 300 caractères au plus.',
  },
  'printer.logo': {
    label: 'Logo du ticket de caisse',
    hint: 'Imprimé en noir et blanc. « Tester » le montre.',
  },
  'printer.qr': {
    label: 'QR codes',
    hint: 'Si le ticket de test n’a pas de QR code, choisissez « Envoyés en image ».',
    options: {
      '': 'Selon le branchement',
      native: 'Dessinés par l’imprimante (rapide)',
      image: 'Envoyés en image',
    },
  },
  'printer.drawer': { label: 'Un tiroir-caisse y est branché' },
  ...GATE_FIELDS,
  'scanner.address': {
    label: 'Port du lecteur',
    hint: 'Choisissez-le ci-dessus, ou tapez-le : COM4, /dev/ttyACM0.',
  },
  backupFolder: {
    label: 'Dossier des sauvegardes',
    hint: 'Un dossier qui existe. Sans choix, elles restent sur cet ordinateur.',
    wrong: 'Ce dossier est introuvable.',
  },
  'kiosk.colour': { label: 'Couleur' },
  'kiosk.picture': { label: 'Image d’accueil' },
  'kiosk.logo': { label: 'Votre logo' },
  'kiosk.ancvLogo': { label: 'Logo fourni par l’ANCV' },
  'kiosk.hours.mon': { label: 'Lundi', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.hours.tue': { label: 'Mardi', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.hours.wed': { label: 'Mercredi', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.hours.thu': { label: 'Jeudi', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.hours.fri': { label: 'Vendredi', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.hours.sat': { label: 'Samedi', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.hours.sun': { label: 'Dimanche', hint: 'Comme 9h-12h30, 14h-19h.' },
  'kiosk.paperVouchers': { label: 'L’accueil prend les Chèque-Vacances papier' },
  'kiosk.keyboard': {
    label: 'Le visiteur peut taper son numéro de carte',
    hint: 'Sans clavier, la borne ne propose pas « Saisie à l’écran ».',
    options: { auto: 'Guichet le détecte', yes: 'Oui, il a un clavier', no: 'Non' },
  },
  'computer.startup': {
    label: 'Lancer au démarrage',
    hint: 'Guichet s’ouvre alors tout seul, dès que ce compte de l’ordinateur ouvre sa session.',
    options: { none: 'Non', till: 'Oui, en caisse', kiosk: 'Oui, en borne', gate: 'Oui, en portique' },
  },
  'computer.fullScreen': { label: 'Caisse en plein écran', hint: 'La touche F11 en sort, et y revient.' },
  'kiosk.idleSeconds': { label: 'Inactivité avant l’alerte, en secondes', hint: 'De 1 à 600.' },
  'kiosk.warningSeconds': { label: 'Durée de l’alerte, en secondes', hint: 'De 1 à 120.' },
  'tickets.key': {
    label: 'Clé des billets',
    hint: '32 caractères ou plus, les mêmes sur chaque caisse. La changer rend invalides les billets déjà vendus.',
  },
  'kiosk.deferredCapture': { label: 'Ne débiter les Chèque-Vacances qu’une fois les billets sortis' },
  'mail.sender': {
    label: 'Adresse d’expédition',
    hint: 'Celle que voient vos clients.',
    wrong: 'Indiquez une adresse e-mail, une seule.',
  },
  'mail.merchant': {
    label: 'Adresse du responsable',
    hint: 'Pour les alertes et les réponses des clients. Vide : la même.',
    wrong: 'Indiquez une adresse e-mail, une seule.',
  },
  'mail.host': { label: 'Serveur d’envoi (SMTP)', hint: 'Comme smtp.example.org, sans le port.' },
  'mail.port': { label: 'Port', hint: 'Le plus souvent 587 ou 465.' },
  'mail.user': {
    label: 'Identifiant',
    hint: 'Souvent l’adresse d’expédition.',
    wrong: 'Indiquez l’identifiant qui va avec ce mot de passe.',
  },
  'mail.password': {
    label: 'Mot de passe',
    hint: 'Certaines messageries exigent un « mot de passe d’application ».',
    wrong: 'Saisissez le mot de passe. Il est à redonner si le serveur, le port ou l’identifiant change.',
  },
  'mail.security': {
    label: 'Chiffrement',
    wrong: 'Un mot de passe ne part jamais sans chiffrement.',
    options: { '': 'Selon le port', starttls: 'STARTTLS', tls: 'SSL/TLS', none: 'Aucun' },
  },
  'site.listen': {
    label: 'Adresse d’écoute du serveur',
    hint: 'Par exemple 0.0.0.0:7400, pour tout le réseau local.',
  },
  'notifications.listen': { label: 'Adresse d’écoute', hint: 'Par exemple 127.0.0.1:7003.' },
  'notifications.publicUrl': { label: 'Adresse publique', hint: 'En HTTPS.' },
  'notifications.trustedProxies': { label: 'Proxys de confiance', hint: 'Leurs adresses IP.' },
  'notifications.lyraAddressesOnly': { label: 'N’accepter que les adresses de Lyra' },
};

const SECTIONS = {
  shop: { short: 'Site', title: 'Votre site', advice: 'Ces mentions figurent sur chaque ticket.' },
  manager: {
    short: 'Responsable',
    title: 'Le responsable',
    advice: 'Votre code protège les remboursements et les réglages. Vous ajouterez l’équipe ensuite.',
  },
  rules: {
    short: 'Règles',
    title: 'Règles de caisse',
    advice: 'Les ventes d’après minuit comptent dans la journée de la veille, jusqu’à l’heure de fin.',
  },
  ancv: {
    short: 'ANCV',
    title: 'Chèque-Vacances Connect',
    advice:
      'L’ANCV vous a remis un identifiant, une clé et sa version. Vous pouvez aussi y revenir plus tard.',
    use: 'Accepter Chèque-Vacances Connect',
    fault: 'Remplissez ces champs. Les Chèque-Vacances ne sont acceptés qu’en euros.',
  },
  journals: {
    short: 'Journaux',
    title: 'Journaux de l’ANCV',
    advice:
      'L’ANCV dépose ses journaux sur un espace SFTP. La caisse les relève chaque matin pour le rapprochement, sans rien y modifier.',
    use: 'Relever les journaux automatiquement',
  },
  lyra: {
    short: 'Lyra',
    title: 'Carte en ligne, par Lyra',
    advice: 'Le client paie sur son téléphone. Vos clés sont dans le Back Office : Paramétrage, Boutique.',
    use: 'Accepter la carte en ligne',
    fault: 'Choisissez la solution et le mode, et donnez le mot de passe ou la clé de ce mode.',
  },
  cardTerminal: {
    short: 'Terminal',
    title: 'Terminal de paiement',
    advice: 'Relié, il reçoit seul le montant. Sinon, le caissier saisit le paiement à la main.',
    use: 'Mon terminal est relié, en Caisse-AP',
  },
  printer: {
    short: 'Imprimante',
    title: 'Imprimante à tickets',
    advice: 'Une imprimante thermique ESC/POS, en réseau, en USB ou en série.',
    use: 'J’ai une imprimante',
  },
  ...GATE_SECTIONS,
  scanner: {
    short: 'Lecteur',
    title: 'Lecteur de codes-barres',
    advice: 'La plupart se branchent comme un clavier, et n’ont besoin d’aucun réglage.',
    use: 'Mon lecteur est sur un port série',
  },
  computer: {
    short: 'Ordinateur',
    title: 'Cet ordinateur',
    advice: 'Comment Guichet s’ouvre sur cet ordinateur.',
  },
  features: {
    short: 'Fonctions',
    title: 'Fonctions du site',
    advice: 'Cochez ce dont le site se sert. Le reste n’apparaît sur aucun écran.',
  },
  backups: {
    short: 'Sauvegardes',
    title: 'Sauvegardes',
    advice:
      'Une sauvegarde est faite à chaque clôture. Choisissez une clé USB ou un dossier du réseau, pour qu’elle survive à cet ordinateur.',
  },
  kiosk: {
    short: 'Borne',
    title: 'Borne et billets',
    advice: 'Sans aucun horaire, la borne est toujours ouverte. Sinon, un jour laissé vide est fermé.',
  },
  mail: {
    short: 'E-mail',
    title: 'Envoi d’e-mails',
    advice:
      'Pour envoyer reçus, billets et alertes. Ces réglages sont dans l’aide de votre messagerie, sous « SMTP ».',
    use: 'Envoyer des e-mails',
    fault: 'Indiquez au moins l’adresse d’expédition et le serveur.',
  },
  site: {
    short: 'Terminaux',
    title: 'Serveur du site',
    advice:
      'Les autres terminaux joignent cette caisse à cette adresse. Si vous la videz, ils sont coupés du site ; si vous changez le port, associez-les de nouveau.',
  },
  notifications: {
    short: 'Réception',
    title: 'Réception des notifications',
    advice: 'Utile seulement si cette caisse est joignable depuis Internet.',
    use: 'Recevoir les notifications de Lyra et de l’ANCV',
  },
};

export type FieldName = keyof typeof FIELDS;
export type SectionName = keyof typeof SECTIONS;
export type FieldWording = Record<
  FieldName,
  { label: string; hint?: string; wrong?: string; options?: Record<string, string> }
>;
export type SectionWording = Record<
  SectionName,
  { short: string; title: string; advice: string; use?: string; fault?: string }
>;

/** The settings page and the first run. */
export const officeSettings = {
  fields: FIELDS as FieldWording,
  sections: SECTIONS as SectionWording,
  advanced: 'Réglages avancés',
  choose: 'Choisir…',
  missing: 'Manquante. Collez-la ici',
  held: 'Enregistrée. Collez pour remplacer',
  otherAddress: 'Autre adresse du service',
  fault: 'À corriger.',
  refused: 'Rien n’a été enregistré : corrigez ce qui est en rouge.',
  unsaved: 'Modifications non enregistrées.',
  discard: 'Annuler',
  saved: 'Les réglages sont enregistrés.',
  switching: {
    test: {
      title: 'Toute la caisse va passer en test',
      warning:
        'Un service est réglé en test : toutes les ventes seront marquées « sans valeur », même en espèces. Vos clôtures et vos chiffres réels sont conservés, mais ne s’afficheront plus avant le retour en production.',
      confirm: 'Passer en test',
    },
    live: {
      title: 'Toute la caisse va passer en réel',
      warning:
        'Plus aucun service n’est en test : toutes les ventes seront réelles. Les clôtures et les chiffres des tests sont conservés à part, et ne s’afficheront plus.',
      confirm: 'Passer en réel',
    },
    countFirst: 'La journée est encore ouverte : il faut d’abord compter le tiroir et la clôturer.',
    count: 'Compter le tiroir',
  },
  firstRun: {
    retype:
      'Vos réponses sont conservées, sauf les codes et les clés, par sécurité. Saisissez-les de nouveau :',
    title: 'Bienvenue dans Guichet',
    next: 'Suivant',
    finish: 'Terminer',
    restore: 'Restaurer une sauvegarde',
  },
  folder: {
    browse: 'Parcourir',
    up: 'Dossier parent',
    choose: (path: string) => `Choisir ${path}`,
  },
  devices: {
    found: { printer: 'Imprimantes et ports de cet ordinateur', scanner: 'Ports de cet ordinateur' },
    searching: 'Recherche en cours…',
    again: 'Chercher à nouveau',
    none: {
      printer:
        'Aucune imprimante n’a été trouvée. En USB, branchez-la, allumez-la et installez le pilote de son fabricant.',
      scanner: 'Aucun port série n’a été trouvé. Branchez le lecteur.',
    },
    serialPort: (name: string) => `Port série ${name}`,
    windowsPort: (port: string) =>
      `${port} est un port réservé à Windows. Choisissez l’imprimante par son nom, dans la liste ci-dessus. Si elle n’y est pas, installez son pilote.`,
  },
  keyFile: {
    choose: 'Choisir le fichier',
    chosen: 'Fichier choisi',
    replace: 'Remplacer la clé',
    remove: 'Retirer le fichier',
  },
  test: {
    journals: (count: number) =>
      `Connexion réussie : ${count} ${count > 1 ? 'journaux' : 'journal'} sur le serveur.`,
    noFolders: 'Connexion réussie, mais ce compte n’a aucun des quatre dossiers de l’ANCV.',
    pinned: 'Son empreinte est bien celle qui est retenue.',
    unpinned: (fingerprint: string) =>
      `Son empreinte est ${fingerprint}. Comparez-la à celle que l’ANCV vous a donnée.`,
    pin: 'Retenir cette empreinte',
    action: 'Tester',
    working: 'Essai en cours…',
    scanNow: 'Scannez un code-barres pour essayer.',
    ancv: (name: string) => `L’ANCV connaît ce point de vente : « ${name} ».`,
    scan: (text: string) => `Dernier code lu : ${text}`,
    mail: (to: string) => `Un e-mail d’essai est parti à ${to}. Vérifiez qu’il arrive, indésirables compris.`,
    printer: (state: string) => `Imprimante : ${state}. Vérifiez son papier, son câble et son adresse.`,
    'printer-queue':
      'L’imprimante ne répond pas. Vérifiez qu’elle est allumée, branchée et a du papier, puis qu’elle n’est ni en pause ni hors connexion dans les réglages de l’ordinateur.',
    lyra: 'Lyra accepte le mot de passe. Seul un paiement peut essayer la clé du formulaire.',
    'lyra-untried':
      'Sans mot de passe REST, rien ne peut être essayé. Sans notifications non plus, un responsable devra confirmer chaque paiement d’après le Back Office.',
    terminal: 'Le terminal accepte la connexion.',
    printed: 'Un ticket de test a été envoyé. Vérifiez ses accents, sa largeur et son QR code.',
    'scanner-closed': 'Ce port ne s’ouvre pas. Vérifiez son nom et le câble.',
    'scanner-silent': 'Le port s’ouvre, mais rien n’a été lu en 15 secondes.',
    'scanner-listening': 'La caisse écoute déjà ce port : scannez, le code s’affiche plus haut.',
  },
};
