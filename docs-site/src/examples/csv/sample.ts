/** As a German Excel saves a report: a title, semicolons, decimal commas, and dates that are in doubt. */
export const SAMPLE = `Orchard sales;;;;;

Code;Fruit;Farm;Kilos;Price;Picked
007;Äpfel;Müller;1.250,5;1,20;01/09/2026
012;Birnen;Müller;310;2,05;02/09/2026
019;Kirschen;Jørgensen;88,25;6,80;05/07/2026
023;Äpfel;Jørgensen;2.040;1,15;03/09/2026
031;Pflaumen;Dvořák;415;2,60;11/08/2026
044;Birnen;Dvořák;120,75;2,10;04/09/2026
`;
