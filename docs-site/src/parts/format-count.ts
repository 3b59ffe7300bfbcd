const formatter = new Intl.NumberFormat('en');

export const formatCount = (count: number): string => formatter.format(count);
