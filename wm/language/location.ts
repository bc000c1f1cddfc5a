/** Where something stands in a config. */
export interface Location {
  file: string;
  line: number;
}
