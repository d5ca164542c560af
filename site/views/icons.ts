import appWindow from "lucide-static/icons/app-window.svg?raw";
import archive from "lucide-static/icons/archive.svg?raw";
import binary from "lucide-static/icons/binary.svg?raw";
import blocks from "lucide-static/icons/blocks.svg?raw";
import box from "lucide-static/icons/box.svg?raw";
import braces from "lucide-static/icons/braces.svg?raw";
import command from "lucide-static/icons/command.svg?raw";
import copy from "lucide-static/icons/copy.svg?raw";
import cpu from "lucide-static/icons/cpu.svg?raw";
import database from "lucide-static/icons/database.svg?raw";
import download from "lucide-static/icons/download.svg?raw";
import compass from "lucide-static/icons/drafting-compass.svg?raw";
import fileCog from "lucide-static/icons/file-cog.svg?raw";
import identify from "lucide-static/icons/file-search.svg?raw";
import film from "lucide-static/icons/film.svg?raw";
import flask from "lucide-static/icons/flask-conical.svg?raw";
import folder from "lucide-static/icons/folder.svg?raw";
import gamepad from "lucide-static/icons/gamepad-2.svg?raw";
import hardDrive from "lucide-static/icons/hard-drive.svg?raw";
import image from "lucide-static/icons/image.svg?raw";
import outline from "lucide-static/icons/list.svg?raw";
import map from "lucide-static/icons/map.svg?raw";
import fullScreen from "lucide-static/icons/maximize.svg?raw";
import zoomOut from "lucide-static/icons/minus.svg?raw";
import network from "lucide-static/icons/network.svg?raw";
import zoomIn from "lucide-static/icons/plus.svg?raw";
import save from "lucide-static/icons/save.svg?raw";
import scroll from "lucide-static/icons/scroll-text.svg?raw";
import search from "lucide-static/icons/search.svg?raw";
import shield from "lucide-static/icons/shield.svg?raw";
import smartphone from "lucide-static/icons/smartphone.svg?raw";
import theme from "lucide-static/icons/sun-moon.svg?raw";
import terminal from "lucide-static/icons/terminal.svg?raw";
import letter from "lucide-static/icons/type.svg?raw";
import usb from "lucide-static/icons/usb.svg?raw";

export const icons = { copy, download, fullScreen, identify, outline, search, theme, zoomIn, zoomOut };

const CATEGORY_ICONS = new Map(
  Object.entries({
    "3d": box,
    android: smartphone,
    archive,
    cad: compass,
    common: blocks,
    database,
    dos: save,
    executable: fileCog,
    filesystem: hardDrive,
    firmware: cpu,
    font: letter,
    game: gamepad,
    geospatial: map,
    hardware: usb,
    image,
    linux: terminal,
    log: scroll,
    machine_code: binary,
    macos: command,
    media: film,
    network,
    scientific: flask,
    security: shield,
    serialization: braces,
    windows: appWindow,
  }),
);

export const categoryIcon = (tag: string): string => CATEGORY_ICONS.get(tag) ?? folder;

/** An icon's shapes in a bare element: the stylesheet has what all icons share. */
export function iconHtml(svg: string): string {
  const shapes = svg.replace(/^.*?<svg.*?>|<\/svg>\s*$/gs, "").replace(/>\s+/g, ">");
  return `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">${shapes.trim()}</svg>`;
}
