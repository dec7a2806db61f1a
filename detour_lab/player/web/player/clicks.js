/** @import { Player } from "./player.js" */

/** The steps that a click on an edge of the scene on screen can open. @param {Player} player */
export function openedByEdges({ steps, frame: { part, scene } }) {
  return steps.filter((frame) => frame.openedBy !== null && frame.part === part && frame.scene === scene);
}

/** @param {Player} player @param {Hit} hit @returns {(() => void)|undefined} what a click there would do */
export function responseTo(player, { vertex, edge, link }) {
  const { quiz, host, frame, lesson } = player;
  if (quiz.question) return quiz.wantsVertices && vertex !== undefined ? () => quiz.pick(vertex) : undefined;
  const opened = openedByEdges(player).find(({ openedBy }) => openedBy === edge);
  if (opened) return () => player.go(player.steps.indexOf(opened));
  const action = link?.action;
  if (action && player.can(action)) return () => player.act(action);
  // A frame's own scene is an illustration, whose vertices are not the graph's.
  const { vertices, edges } = lesson.scenes[0];
  const picks = host.pick && frame.scene === 0 && frame.figure === null && lesson.picks;
  if (!picks) return undefined;
  const ids = vertex !== undefined ? [vertex] : edge !== undefined && picks.edges && [edges[edge].from, edges[edge].to];
  return ids ? () => host.pick?.(ids.map((id) => vertices[id].name)) : undefined;
}

/** @param {Player} player @param {Hit} hit */
export function handleClick(player, hit) {
  player.focus();
  const response = responseTo(player, hit);
  if (response) response();
  else if (hit.edge !== undefined && !player.quiz.question && openedByEdges(player).length) {
    player.stage.say("No step fails this edge. Try one on P.");
  }
}
