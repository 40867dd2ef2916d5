/**
 * SQLite plans a query again for each value of a bare parameter that is a limit, or that it compares beside a partial
 * index. That costs up to ten times the query, and a plus sign prevents it.
 */
export function plannedOnce(sql: string): string {
  return sql.replaceAll(/(=|\blimit) \?/gi, '$1 +?');
}
