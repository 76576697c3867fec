import type { Connection } from "./driver.js";

const STATEMENTS = [
  // IF NOT EXISTS alone fails when two processes start at once. The lock's number is arbitrary.
  "SELECT pg_advisory_xact_lock(1)",
  `CREATE TABLE IF NOT EXISTS products (
    sku text PRIMARY KEY,
    price_cents integer NOT NULL,
    stock integer NOT NULL CHECK (stock >= 0)
  )`,
  `CREATE TABLE IF NOT EXISTS orders (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id text NOT NULL,
    UNIQUE (user_id, id)
  )`,
  `CREATE TABLE IF NOT EXISTS order_items (
    order_id integer REFERENCES orders,
    sku text REFERENCES products,
    quantity integer NOT NULL,
    price_cents integer NOT NULL,
    PRIMARY KEY (order_id, sku)
  )`,
  `CREATE TABLE IF NOT EXISTS audit_entries (
    id integer GENERATED ALWAYS AS IDENTITY,
    user_id text,
    action text NOT NULL,
    PRIMARY KEY (user_id, id)
  )`,
  `INSERT INTO products
    SELECT * FROM (VALUES ('chisel', 1800, 10000), ('mallet', 2400, 10000), ('workbench', 65000, 5)) AS seed
    WHERE NOT EXISTS (SELECT FROM products)`,
];

/** Creates the tables and the first products, unless they are there. It must run in a transaction. */
export async function createSchema(connection: Connection): Promise<void> {
  for (const statement of STATEMENTS) await connection.query(statement);
}
