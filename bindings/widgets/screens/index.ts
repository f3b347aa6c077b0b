// The modules of `screens/`, by name.
export { PlayerHud as playerhud } from "./playerhud.js";
export { PopupDialogScreen as "redux/popupdialog" } from "./popupdialog.js";
export { OldPopupDialogScreen as popupdialog } from "./oldpopupdialog.js";
