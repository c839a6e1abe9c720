"""Keeps the picture of one display true to its data."""

from __future__ import annotations

import dataclasses
from typing import Any

from paraview.modules.vtkRemotingViews import vtkSMTransferFunctionManager

from . import color_maps, engine, legends, slices
from .ledger import Ledger, has_notes, read_notes, write_notes
from .proxies import (
    Helper,
    Json,
    colored_by,
    coloring_of,
    data_information,
    has,
    is_on,
    observe,
    proxies_in,
    proxy_in,
    registered,
    set_properties,
    terms,
    upstream,
    values_in,
)

# They fail on any but one kind of mesh.
_PARTICULAR_STYLES = ["Slice"], ["Volume"]
_POINTS, _CELLS = 0, 1
_ACTIVE_SCALARS = 0
_LISTED_CELLS = "vtkUnstructuredGrid"


@dataclasses.dataclass
class Memory:
    """What we know of a display in this session. It holds no proxy, which it would keep alive."""

    picture: Json = dataclasses.field(default_factory=dict)
    # It has no picture yet, and no state file or Undo has brought it back.
    is_new: bool = False
    # A property up the pipeline has changed, or the source has given other data.
    has_new_properties: bool = False
    has_new_data: bool = False
    # After an error on Apply, it gets its first data later. The view must then be fitted to that.
    has_had_data: bool = False
    has_recovered: bool = False
    # The time, and the user's choices, for which the picture was made.
    time: float | None = None
    choices: list[Any] = dataclasses.field(default_factory=list)
    # The grid that it sliced, and where the user's slice lay when a property changed.
    grid: slices.Grid = dataclasses.field(default_factory=list)
    slice_place: float | None = None


def is_followed(representation: Any) -> bool:
    return hasattr(representation, "fieldreaders")


def memory_of(representation: Any) -> Memory:
    memory: Memory = representation.fieldreaders
    return memory


def is_of_stock_filter(representation: Any) -> bool:
    return not engine.name_of(proxy_in(representation, "Input"))


def _followed_below(source: Any) -> list[Any]:
    everything = registered(source.GetSessionProxyManager(), "representations")
    return [each for each in everything if is_followed(each) and source in upstream(each)]


def _on_new_properties(source: Any) -> None:
    """The next data may be another kind of mesh. ParaView has no event before it draws that, so
    until then the display is an outline, which can show anything. Our slice goes to the first
    layer, since the GUI would move one that lies beyond the new grid, as if the user had."""
    for representation in _followed_below(source):
        memory = memory_of(representation)
        if memory.grid and not memory.has_new_properties:
            if slices.is_users(representation):
                memory.slice_place = slices.place_of(representation, memory.grid)
            else:
                Ledger(representation).change({"Slice": 0})
        memory.has_new_properties = True
        if values_in(representation, "Representation") in _PARTICULAR_STYLES:
            Ledger(representation).change({"Representation": "Outline"})


def _on_new_data(source: Any) -> None:
    for i in range(source.GetNumberOfConsumers()):
        if is_followed(consumer := source.GetConsumerProxy(i)):
            memory_of(consumer).has_new_data = True


def adopt_source(source: Any, _is_restored: bool) -> None:
    observe(source, "UpdateEvent", _on_new_properties)
    observe(source, "UpdateDataEvent", _on_new_data)


def _has_picture(representation: Any) -> bool:
    """Spreadsheets have none, nor have views of slices, or filters that bring their own display."""
    source = proxy_in(representation, "Input")
    if source is None or not engine.origin_of(source) or "Slice" in representation.GetXMLName():
        return False
    draws_data = has(representation, "ColorArrayName") or has(representation, "SeriesVisibility")
    if engine.name_of(source):
        return draws_data or has(representation, "WindowLocation")
    hints, data = source.GetHints(), data_information(representation)
    has_own_style = hints and hints.FindNestedElementByName("RepresentationType")
    is_plain = data.DataSetTypeIsA("vtkDataSet") or data.DataSetTypeIsA("vtkTable")
    return draws_data and is_plain and not has_own_style


def adopt_representation(representation: Any, is_restored: bool) -> None:
    if is_restored:
        if has_notes(representation, "picture"):
            representation.fieldreaders = Memory(has_new_data=True)
    elif _has_picture(representation):
        representation.fieldreaders = Memory(is_new=True)
        if colored_by(representation):
            # It is only a suggestion, which must not make or rescale a color map.
            write_notes(representation, "array", {"suggested": coloring_of(representation)})
            Helper(representation, "ColorArrayName").SetInputArrayToProcess(0, "")
            representation.UpdateVTKObjects()
    elif colored_by(representation):
        color_maps.release(representation, colored_by(representation))


class Display:
    def __init__(self, representation: Any, view: Any) -> None:
        self.proxy, self._view = representation, view
        self._memory = memory_of(representation)
        self._source = proxy_in(representation, "Input")
        self._port = Helper(representation, "Input").GetOutputPort()

    def parent(self) -> Display | None:
        """Of a stock filter: the nearest display up its pipeline in the same view."""
        if is_of_stock_filter(self.proxy):
            shown = list(filter(is_followed, proxies_in(self._view, "Representations")))
            for source in upstream(self._source):
                for other in shown:
                    if proxy_in(other, "Input") == source and has(other, "ColorArrayName"):
                        return Display(other, self._view)
        return None

    def has_chosen_array(self) -> bool:
        left: list[Any] = read_notes(self.proxy, "array").get("left", [])
        return coloring_of(self.proxy) != left

    def show_first_picture(self) -> None:
        self._memory.is_new = False
        if parent := self.parent():
            self._inherit(parent)
        self._renew(is_step=False, is_new_coloring=True)

    def _inherit(self, parent: Display) -> None:
        for key in "picture", "view":
            Ledger(self.proxy, key).inherit(Ledger(parent.proxy, key))
        if read_notes(self.proxy, "array").get("suggested") == coloring_of(parent.proxy):
            write_notes(self.proxy, "array", {})
            if parent.has_chosen_array() and not self._new_scalars(parent):
                self._color_by(coloring_of(parent.proxy))

    def follow(self) -> None:
        """Call it when the data is up to date."""
        memory, choices = self._memory, self._choices()
        is_restored = memory.time is None
        has_new_choices = choices != memory.choices and not is_restored
        if memory.has_new_properties:
            self._follow_hidden_input()
        if memory.has_new_properties or has_new_choices:
            self._renew(is_step=False, is_new_coloring=choices[:3] != memory.choices[:3])
        elif memory.has_new_data:
            is_step = self._time() != memory.time
            if is_restored or not is_step or not self._suits_step():
                self._renew(is_step, is_new_coloring=False)
            memory.has_new_data, memory.time = False, self._time()

    def _follow_hidden_input(self) -> None:
        """It sets the colors that a Contour or a Clip keeps, and nothing else would look at it."""
        parent = self.parent()
        if parent and parent._memory.has_new_properties and parent.proxy in self._sharers():
            if not is_on(parent.proxy, "Visibility"):
                parent.follow()

    def _time(self) -> float:
        return float(values_in(self._view, "ViewTime")[0])

    def _color_map(self) -> Any:
        is_mapped = colored_by(self.proxy) not in ("", *terms["colors"])
        return proxy_in(self.proxy, "LookupTable") if is_mapped else None

    def _choices(self) -> list[Any]:
        color_map = self._color_map()
        return [
            coloring_of(self.proxy),
            color_map and color_map.GetGlobalID(),
            color_map and color_maps.component_of(color_map),
            values_in(self.proxy, "Representation"),
        ]

    def _suits_step(self) -> bool:
        """Most steps of an animation need no new picture, and so cost nothing."""
        picture = self._memory.picture
        if not picture or picture.get("isMissing"):
            return False
        if not (color_map := self._color_map()):
            return True
        if not (ranges := color_maps.data_ranges(self.proxy)):
            return False
        low, high = color_maps.range_of(color_map)
        is_within = low <= ranges[0][0] and ranges[0][1] <= high
        return is_within or not color_maps.is_range_ours(color_map)

    def _sharers(self) -> list[Any]:
        """The other displays that use its color map."""
        color_map = self._color_map()
        everything = registered(self.proxy.GetSessionProxyManager(), "representations")
        return [
            other
            for other in everything
            if color_map and other != self.proxy and colored_by(other)
            if proxy_in(other, "LookupTable") == color_map
        ]

    def _covered_range(self, is_step: bool) -> list[float] | None:
        """Colors only widen from step to step, and while other data needs them too."""
        color_map = self._color_map()
        if not color_map or not color_maps.is_range_ours(color_map):
            return None
        is_shared = any(
            is_on(other, "Visibility") and self._source not in upstream(proxy_in(other, "Input"))
            for other in self._sharers()
        )
        is_needed = is_step or is_shared or self._has_array_of_input()
        return color_maps.range_of(color_map) if is_needed else None

    def _has_array_of_input(self) -> bool:
        """A Contour or a Clip keeps the colors of the whole."""
        if not is_of_stock_filter(self.proxy):
            return False
        data, name = data_information(self._source), colored_by(self.proxy)
        return any(data.GetArrayInformation(name, place) for place in (_POINTS, _CELLS))

    def _leaves_colors_to_input(self) -> bool:
        above = list(upstream(self._source))
        return is_of_stock_filter(self.proxy) and any(
            is_on(other, "Visibility") and proxy_in(other, "Input") in above
            for other in self._sharers()
        )

    def _question(self, is_step: bool) -> Json:
        proxy, ledger = self.proxy, Ledger(self.proxy)
        if has(proxy, "SeriesVisibility"):
            question: Json = {"series": values_in(proxy, "SeriesVisibility")[::2]}
        elif not has(proxy, "ColorArrayName"):
            question = {"isCaption": self._port > 0}
        else:
            # A display keeps the kind that it was made with, whatever becomes of the data.
            fits = self._view.GetRepresentationType(self._source, self._port) == proxy.GetXMLName()
            is_collection = data_information(proxy).IsCompositeDataSet()
            question = {
                "canSlice": fits and has(proxy, "Slice") and not is_collection,
                "canDrawVolume": fits and has(proxy, "ScalarOpacityUnitDistance"),
            }
        # A step that lacks the array does not change it.
        if self.has_chosen_array() or (is_step and self._color_map()):
            question["chosenArray"] = colored_by(proxy)
            question["prefersCells"] = coloring_of(proxy)[:1] == [_CELLS]
        if color_map := self._color_map():
            question["component"] = color_maps.component_of(color_map)
        if covered := self._covered_range(is_step):
            question["covered"] = covered
        if ledger.is_users("Representation"):
            question["chosenStyle"] = values_in(proxy, "Representation")[0]
        was_slice = self._memory.picture.get("representation", {}).get("Slice") is not None
        stays = ledger.is_users("Slice") or (is_step and was_slice)
        if stays and not ledger.is_users("SliceMode"):
            question["layer"] = values_in(proxy, "Slice")[0]
        if is_of_stock_filter(proxy):
            question.update(self._question_of_stock_filter())
        return question

    def _question_of_stock_filter(self) -> Json:
        suggested = read_notes(self.proxy, "array").get("suggested", [])[1:]
        question: Json = {"isStockFilter": True, "suggestedArrays": suggested}
        if parent := self.parent():
            suggested += [self._new_scalars(parent), colored_by(parent.proxy)]
            style = parent._memory.picture.get("representation", {}).get("Representation")
            own, theirs = data_information(self.proxy), data_information(parent.proxy)
            question["showsInside"] = (
                [style] in _PARTICULAR_STYLES
                # A Threshold starts with all cells, but is there to show their outside.
                and (theirs.DataSetTypeIsA(_LISTED_CELLS) or not own.DataSetTypeIsA(_LISTED_CELLS))
                and own.GetNumberOfPoints() == theirs.GetNumberOfPoints()
                and own.GetNumberOfCells() == theirs.GetNumberOfCells()
            )
        return question

    def _new_scalars(self, parent: Display) -> str:
        """Such as a Calculator's result, which its input's values must not be taken for. Nobody
        takes the wheel for it."""
        own, theirs = data_information(self.proxy), data_information(self._source)
        for place in (_POINTS, _CELLS) if parent._color_map() else ():
            scalars = own.GetAttributeInformation(place).GetAttributeInformation(_ACTIVE_SCALARS)
            if scalars and not theirs.GetArrayInformation(scalars.GetName(), place):
                return str(scalars.GetName())
        return ""

    def _ask(self, question: Json) -> Json:
        return engine.ask(self._source, self._port, self._time(), question)

    def _renew(self, is_step: bool, is_new_coloring: bool) -> None:
        self._keep_users_slice()
        question = self._question(is_step)
        picture = self._ask(question)
        if picture and has(self.proxy, "ColorArrayName") and self._follow_array(picture):
            is_new_coloring = True
            # Another array has another color map, which may have its own component and range.
            again = self._question(is_step)
            if again.get("component", -1) != question.get("component", -1) or (
                again.get("covered") != question.get("covered")
            ):
                picture = self._ask(again)
        if "colors" in picture and not self._leaves_colors_to_input():
            color_maps.apply(self.proxy, picture, is_new_coloring)
            if "component" in picture:
                self._color_map().UpdateScalarBarsComponentTitle(
                    self.proxy.GetArrayInformationForColorArray()
                )
        if "colors" in picture and is_new_coloring:
            color_maps.grow_if_unlocked(self.proxy)
        # Without data, as after an error, the display waits as it is.
        if picture:
            properties = dict(picture.get("representation", {}))
            if slices.is_users(self.proxy):
                properties["Slice"] = values_in(self.proxy, "Slice")
            Ledger(self.proxy).apply(properties)
        memory = self._memory
        if picture and memory.time is not None and not memory.has_had_data:
            memory.has_recovered = True
            if self._color_map():
                self.proxy.SetScalarBarVisibility(self._view, True)
        memory.has_had_data = memory.has_had_data or bool(picture)
        is_slice = values_in(self.proxy, "Representation") == ["Slice"]
        memory.grid = slices.grid_of(self.proxy) if is_slice else []
        memory.picture, memory.time, memory.choices = picture, self._time(), self._choices()
        memory.has_new_properties = memory.has_new_data = False

    def _keep_users_slice(self) -> None:
        place, self._memory.slice_place = self._memory.slice_place, None
        if place is not None and (grid := slices.grid_of(self.proxy)):
            set_properties(self.proxy, {"Slice": slices.number_at(self.proxy, grid, place)})

    def _follow_array(self, picture: Json) -> bool:
        """True if it has changed. The user's array only moves between cells and points."""
        if picture.get("isMissing"):
            return False
        wanted = picture.get("array", [])
        if not self.has_chosen_array():
            write_notes(self.proxy, "array", {**read_notes(self.proxy, "array"), "left": wanted})
        elif not wanted:
            return False
        if wanted == coloring_of(self.proxy):
            return False
        self._color_by(wanted)
        return True

    def _color_by(self, coloring: list[Any]) -> None:
        color_map = proxy_in(self.proxy, "LookupTable")
        had_legend = legends.is_wanted(self.proxy, self._view)
        association, name = coloring or (0, "")
        self.proxy.SetScalarColoring(name, association)
        if color_map:
            vtkSMTransferFunctionManager().HideScalarBarIfNotNeeded(color_map, self._view)
        if had_legend and name:
            self.proxy.SetScalarBarVisibility(self._view, True)
