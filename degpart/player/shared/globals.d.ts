// vis-network, which pyvis supplies and which is loaded ahead of these modules.
declare const vis: any;

interface Window {
  degpartWhereabouts?: import("./whereabouts.js").Whereabouts;
  degpartKeeper?: import("../keeper/mount.js").Keeper;
  degpartJourney?: import("../address/mount.js").Journey;
}
