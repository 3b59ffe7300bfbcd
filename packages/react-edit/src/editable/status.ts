export const EditableStatus = {
  PRESENTING: 'PRESENTING',
  EDITING: 'EDITING',
  COMMITTING: 'COMMITTING',
} as const;

export type EditableStatus = keyof typeof EditableStatus;
