declare module 'virtual:manual' {
  export interface ManualPage {
    /** What follows `#/` in the address. */
    path: string;
    name: string;
    sections: { id: string; text: string }[];
    /** Gives its HTML. */
    load(): Promise<{ default: string }>;
  }

  const pages: ManualPage[];
  export default pages;
}
