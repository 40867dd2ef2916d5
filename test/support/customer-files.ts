/** An old system's export. The site's own time, in tests, is 14 July 2026. */
export const OLD_CUSTOMERS = `N° client;Nom;Prénom;E-mail;Téléphone;N° de carte;Formule;Solde;Fin de validité;Statut
1;Martin;Léa;lea@example.org;612345678;26DEFAE7;Carte cadeau 50 €;12,50 €;;Actif
1;Martin;Léa;lea@example.org;;26DEFAE7;Carte 2 entrées;1;;Actif
2;Nguyen;Paul;;;4471;Carte 10 heures;7h30;31/12/2030;Actif
3;Roux;Inès;ines@example.org;;A1B2C3D4;Trimestre;;23/07/2026;Actif
4;Petit;Noé;;;A1B2C3D5;Trimestre;;30/06/2026;Actif
5;Blanc;Zoé;;;;;;;
;;;;;9900112233;Carte cadeau 50 €;30;;Perdue
`;
