/** What a query's text starts with: `field:`, or nothing if that is the default field. */
export function fieldPrefix(field: string, defaultField: string | null | undefined): string {
  return field === (defaultField ?? '') ? '' : `${field}:`;
}
