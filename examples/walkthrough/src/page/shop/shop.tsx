import { useService, useServiceState } from "@tenon/react";
import { type ReactElement, useState } from "react";
import { Basket, type Tea } from "./basket.js";

const TEAS: Tea[] = [
  "Assam",
  "Ceylon",
  "Darjeeling",
  "Earl Grey",
  "Genmaicha",
  "Jasmine",
  "Keemun",
  "Matcha",
  "Oolong",
  "Rooibos",
  "Sencha",
  "Yunnan",
].map((name, index) => ({ name, price: 4 + (index % 5) }));

/** The page that is being recorded. It knows nothing of the recorder. */
export function Shop(): ReactElement {
  const basket = useService(Basket);
  const total = useServiceState(Basket, ({ total }) => total);
  const [coupon, setCoupon] = useState("TEA10");
  return (
    <>
      <header>
        <h1>Tea shop</h1>
        <input aria-label="Coupon" value={coupon} onChange={({ target }) => setCoupon(target.value)} />
        <button onClick={() => basket.applyCoupon(coupon)}>Apply coupon</button>
        <output>Total: €{total}</output>
      </header>
      <main>
        {TEAS.map((tea) => (
          <article key={tea.name}>
            <h2>{tea.name}</h2>
            <button
              onClick={() => {
                basket.add(tea);
                history.replaceState(null, "", `?items=${basket.teas.length}`);
              }}
            >
              Add {tea.name} for €{tea.price}
            </button>
          </article>
        ))}
      </main>
    </>
  );
}
