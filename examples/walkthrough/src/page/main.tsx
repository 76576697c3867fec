import { Container } from "@tenon/core";
import { TenonProvider } from "@tenon/react";
import { lazy, StrictMode, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { Shop } from "./shop/shop.js";
import "./shop/shop.css";

// In a production build the condition is a constant, so the recorder is not bundled.
const RecorderOverlay = import.meta.env.DEV ? lazy(() => import("./recorder/overlay.js")) : undefined;

createRoot(document.querySelector("#app")!).render(
  <StrictMode>
    <TenonProvider container={new Container()}>
      <Shop />
      <Suspense>{RecorderOverlay && <RecorderOverlay hashKey />}</Suspense>
    </TenonProvider>
  </StrictMode>,
);
