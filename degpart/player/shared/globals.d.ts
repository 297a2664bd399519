// vis-network, which pyvis supplies and which is loaded ahead of these modules.
declare const vis: any;

interface Window {
  degpartOutbox?: import("./outbox.js").Outbox;
  degpartPositions?: import("./positions.js").Position[];
  degpartTab?: import("../tab/tab.js").Tab;
}
