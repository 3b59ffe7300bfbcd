/** From GeoNames' feature codes, the most important first. */
export const KINDS = [
  'Capital',
  'Regional seat',
  'District seat',
  'Town',
  'Neighbourhood',
] as const;

/** The cities as they are sent: tuples make the file a third of the size of objects. */
export interface CityFile {
  regions: [country: string, region: string][];
  cities: [id: number, name: string, regionIndex: number, population: number, kindIndex: number][];
}
