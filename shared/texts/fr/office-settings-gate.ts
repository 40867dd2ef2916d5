export const GATE_FIELDS = {
  'gate.zone': { label: 'Zone', hint: 'Ce poste y compte ses entrées et ses sorties.' },
  'gate.direction': {
    label: 'Sens du lecteur principal',
    options: { in: 'Entrée', out: 'Sortie' },
  },
  'gate.otherReader': {
    label: 'Port d’un second lecteur, pour l’autre sens',
    hint: 'Facultatif. Ce doit être un lecteur série : COM5, /dev/ttyACM1.',
  },
  'turnstile.address': {
    label: 'Adresse de la carte relais',
    hint: 'Une carte Modbus sur le réseau : 192.168.1.200. Un relais USB : COM6, /dev/ttyUSB0.',
  },
  'turnstile.entryRelay': { label: 'Relais de l’entrée', hint: 'Son numéro sur la carte, de 1 à 32.' },
  'turnstile.exitRelay': { label: 'Relais de la sortie', hint: 'Vide si la sortie est libre.' },
  'turnstile.entryInput': {
    label: 'Contact de passage à l’entrée',
    hint: 'Son numéro sur la carte Modbus. Avec lui, une entrée sans passage est rendue.',
  },
  'turnstile.exitInput': {
    label: 'Contact de passage à la sortie',
    hint: 'Un autre numéro sur la carte Modbus. Avec lui, les sorties sans billet sont comptées.',
  },
  'turnstile.restsClosed': { label: 'Les contacts de passage sont fermés au repos' },
  'turnstile.waitSeconds': {
    label: 'Attente du passage, en secondes',
    hint: 'De 1 à 60. Un peu plus que le temps pendant lequel le tourniquet reste déverrouillé.',
  },
  'turnstile.unit': { label: 'Numéro d’unité Modbus', hint: 'De 0 à 255.' },
};

export const GATE_SECTIONS = {
  gate: {
    short: 'Contrôle',
    title: 'Contrôle des billets sur ce poste',
    advice: 'Où se trouve ce poste, et dans quel sens il fait passer.',
  },
  turnstile: {
    short: 'Tourniquet',
    title: 'Tourniquet',
    advice:
      'Chaque billet valable le déverrouille. Le déverrouillage incendie se câble à part, jamais par Guichet.',
    use: 'Ce poste commande un tourniquet',
  },
};
