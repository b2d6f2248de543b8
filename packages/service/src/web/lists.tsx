import { withQuery } from '@trustedlogin-node/protocol';
import { Button, Card, Field, Link, Pager, SearchForm } from '@trustedlogin-node/ui';
import type { ComponentChildren } from 'preact';

/** A table with a search box above it and paging below. An exportable one also answers at `<path>.csv`. */
export function SearchedList(props: {
  path: string;
  query: { q: string; before?: number; type?: string };
  older?: number;
  filters?: ComponentChildren;
  exportable?: boolean;
  children: ComponentChildren;
}) {
  const { path, older } = props;
  const { before, ...filter } = props.query;
  const searching = Object.values(filter).some(Boolean);
  return (
    <Card>
      <SearchForm action={path}>
        <Field name="q" label="Search" type="search" value={filter.q} />
        {props.filters}
        <Button look="plain">Search</Button>
        {props.exportable && (
          <Link to={withQuery(`${path}.csv`, filter)} button="plain">
            Export CSV
          </Link>
        )}
      </SearchForm>
      {props.children}
      <Pager
        newest={before ? withQuery(path, filter) : undefined}
        older={older ? withQuery(path, { ...filter, before: older }) : undefined}
        labels={['Newest', searching ? 'Search older entries' : 'Older']}
      />
    </Card>
  );
}
