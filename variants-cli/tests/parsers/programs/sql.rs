//! SQL, through sqlparser.

mod mirror;
mod round_trip;

use sqlparser::{dialect::GenericDialect, parser::Parser};

const INPUT: &str = "
    WITH recent AS (SELECT * FROM orders WHERE placed > DATE '2024-01-01')
    SELECT c.name, SUM(r.total) OVER (PARTITION BY c.id ORDER BY r.placed) AS running,
           CASE WHEN r.total BETWEEN 1 AND 9 THEN 'small' ELSE CAST(r.total AS VARCHAR(8)) END
    FROM customers c LEFT JOIN recent r ON r.customer = c.id
    WHERE c.id IN (1, 2, 3) AND NOT EXISTS (SELECT 1 FROM bans b WHERE b.id = c.id)
    UNION ALL SELECT 'none', 0, NULL ORDER BY 2 DESC LIMIT 10;
    CREATE TABLE stock (id INT PRIMARY KEY, amount INT DEFAULT 1 + 1 CHECK (amount >= 0));
    INSERT INTO stock VALUES (1, -2), (2, (SELECT MAX(amount) FROM stock));
    UPDATE stock SET amount = amount * 2 WHERE id IS NOT NULL;
    DELETE FROM stock WHERE amount LIKE '1%';
    COMMIT";

fn main() {
    round_trip::round_trip!(Parser::parse_sql(&GenericDialect, INPUT).unwrap());
}
