// Draws each figure's JSON with ECharts. Names from a case reach the page as text only.
(function () {
  'use strict';
  const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#6a3d9a',
    '#8c564b', '#555555', '#9a9a00'];
  const SYMBOLS = ['circle', 'diamond', 'triangle', 'rect'];
  const LEGEND_ICONS = {line: 'path://M0 0h18v2H0z', dashed: 'path://M0 0h7v2H0zM11 0h7v2h-7z',
    directed: 'path://M0 0h18v1H0z'};
  const GRAY = '#9aa5b1';
  const INK = '#1d2733';

  function figure(value, digits) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size < 1e-4 || size >= 1e8) ? rounded.toExponential() : String(rounded);
  }

  // A fixed end of an axis gets a label only if it is a round figure.
  function isRound(end) {
    return end === undefined || Number(end.toPrecision(3)) === end;
  }

  // The library's own logarithmic axis has few marks below 1e-10, so decades go on a linear one.
  function placed(value, axis) {
    return axis.scale === 'logarithmic' && value !== undefined ? Math.log10(value) : value;
  }

  function axisOption(axis, gap) {
    const logarithmic = axis.scale === 'logarithmic';
    const named = axis.names.length > 0;
    const mark = value => logarithmic ? figure(10 ** value, 2) : figure(value, 6);
    return {
      type: 'value',
      name: axis.title + (axis.unit ? ' (' + axis.unit + ')' : ''),
      nameLocation: 'middle',
      nameGap: gap,
      nameTextStyle: {color: INK},
      scale: true,
      interval: named ? 1 : undefined,
      min: placed(axis.min, axis),
      max: placed(axis.max, axis),
      minInterval: axis.scale === 'linear' ? undefined : 1,
      axisLine: {show: true, onZero: false},
      axisLabel: {
        formatter: value => named ? axis.names[value - 1] ?? '' : mark(value),
        margin: 12,
        hideOverlap: true,
        showMinLabel: isRound(axis.min),
        showMaxLabel: isRound(axis.max),
      },
      splitLine: {lineStyle: {color: '#e8ecf0'}},
    };
  }

  // The marks of a narrow range take many digits.
  function markLength(chart) {
    const values = chart.series.flatMap(series => series.y).filter(value => value !== null);
    if (chart.y.scale === 'logarithmic' || values.length === 0) {
      return 0;
    }
    const low = chart.y.min ?? values.reduce((a, b) => Math.min(a, b));
    const high = chart.y.max ?? values.reduce((a, b) => Math.max(a, b));
    const step = 10 ** Math.floor(Math.log10((high - low) / 5 || 1));
    return Math.max(...[low, high].flatMap(end => [0, 1].map(k => figure((Math.round(end / step) + k) * step, 6).length)));
  }

  function position(series, k, chart) {
    return [placed(series.x[k], chart.x), placed(series.y[k], chart.y)];
  }

  function isShown(value, axis) {
    return value !== null && (axis.scale !== 'logarithmic' || value > 0);
  }

  function seriesOption(series, chart, index) {
    const data = series.x.map((x, k) =>
      isShown(x, chart.x) && isShown(series.y[k], chart.y)
        ? position(series, k, chart).concat(series.shade.slice(k, k + 1))
        : [null, null]);
    const common = {name: series.name, data: data, color: COLORS[Math.max(0, index) % COLORS.length]};
    if (series.style === 'text') {
      const label = {show: true, formatter: () => series.label, color: INK, fontSize: 10, position: [-4, -11], align: 'right'};
      return {...common, type: 'scatter', symbolSize: 1, label: label, labelLayout: {hideOverlap: true}, silent: true};
    }
    if (series.style === 'points') {
      const symbol = SYMBOLS[index % SYMBOLS.length];
      const size = data.length > 60 ? 6 : 10;
      const label = {show: series.label !== '', formatter: () => series.label, color: INK, fontSize: 11,
        position: series.x[0] > 0.9 ? [-6, -26] : [12, -11], align: series.x[0] > 0.9 ? 'center' : 'left',
        textBorderColor: '#fff', textBorderWidth: 3};
      return {...common, type: 'scatter', symbol: symbol, symbolSize: size, z: 5, itemStyle: {opacity: 1}, label: label};
    }
    if (series.style === 'faint' || series.style === 'directed') {
      const middle = data.length >> 1;
      if (series.style === 'directed' && middle > 0) {
        const [from, to] = [data[middle - 1], data[middle]];
        const turn = Math.atan2(from[0] - to[0], to[1] - from[1]) * 180 / Math.PI;
        data[middle] = {value: to, symbol: 'arrow', symbolSize: 7, symbolRotate: turn};
      }
      return {...common, color: GRAY, type: 'line', symbol: 'circle', symbolSize: 0, showAllSymbol: true, z: 1,
        lineStyle: {width: 1}};
    }
    if (series.style === 'shaded') {
      const across = key => new Set(chart.series.flatMap(other => other[key])).size;
      const least = Math.max(3, Math.min(8, 200 / Math.sqrt(data.length)));
      const size = [340 / across('x'), 220 / across('y')].map(room => Math.max(least, Math.min(18, room)));
      return {...common, type: 'scatter', symbol: 'rect', symbolSize: size, itemStyle: {opacity: 1}};
    }
    return {
      ...common,
      type: 'line',
      showSymbol: series.style === 'marked' && data.length <= 80,
      symbol: 'circle',
      symbolSize: 4,
      lineStyle: {width: 1.8, type: series.style === 'dashed' ? 'dashed' : 'solid'},
    };
  }

  function uprightsOption(chart) {
    const data = chart.uprights.map(line => ({xAxis: line.x, label: {formatter: () => line.label}}));
    const label = {position: 'insideEndTop', color: INK, fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3};
    return data.length === 0 ? [] : [{
      type: 'line',
      markLine: {symbol: 'none', silent: true, data: data, label: label, lineStyle: {color: GRAY, type: 'dashed'}},
    }];
  }

  function shadeOption(chart) {
    const index = chart.series.findIndex(series => series.style === 'shaded');
    const values = index < 0 ? [] : chart.series[index].shade.filter(value => value !== null);
    if (values.length === 0) {
      return undefined;
    }
    const low = chart.shade.min ?? values.reduce((a, b) => Math.min(a, b));
    const high = chart.shade.max ?? values.reduce((a, b) => Math.max(a, b));
    const unit = chart.shade.unit ? ' ' + chart.shade.unit : '';
    return {
      seriesIndex: index, dimension: 2, min: low, max: high > low ? high : low + 1,
      right: 4, top: 'middle', itemWidth: 12, hoverLink: false,
      text: [figure(high, 4) + unit, figure(low, 4) + unit],
      inRange: {color: ['#fde725', '#5ec962', '#21918c', '#3b528b', '#440154']},
    };
  }

  function option(chart) {
    const names = [...new Set(chart.series.filter(series => !['faint', 'text'].includes(series.style)).map(series => series.name))];
    const shade = shadeOption(chart);
    const legendRows = Math.ceil(names.reduce((sum, name) => sum + 7 * name.length + 36, 0) / 520);
    const namesWidth = Math.min(160, 6.5 * chart.y.names.reduce((most, name) => Math.max(most, name.length), 0));
    const gap = Math.max(60, namesWidth + 18, 7.5 * markLength(chart) + 18);
    const icon = name => LEGEND_ICONS[chart.series.find(series => series.name === name).style];
    return {
      animation: false,
      backgroundColor: '#fff',
      title: {text: chart.title, left: 8, top: 6, textStyle: {fontSize: 14, color: INK}},
      legend: {
        type: legendRows > 4 ? 'scroll' : 'plain', bottom: 4, itemWidth: 18, itemHeight: 9,
        data: names.map(name => ({name: name, icon: icon(name)})),
      },
      grid: {left: gap + 18, right: shade ? 84 : chart.square ? 56 : 24, top: 42, bottom: 51 + 21 * (legendRows > 4 ? 1 : legendRows)},
      xAxis: axisOption(chart.x, 29),
      yAxis: axisOption(chart.y, gap),
      visualMap: shade,
      series: chart.series.map(series => seriesOption(series, chart, names.indexOf(series.name)))
        .concat(uprightsOption(chart)),
    };
  }

  // Lines turn back on themselves, so the tip follows the nearest point and not the x axis.
  function addTip(holder, plot, chart) {
    const tip = holder.appendChild(document.createElement('output'));
    const line = (axis, value) =>
      axis.title + ': ' + (axis.names[value - 1] ?? figure(value, 6)) + ' ' + axis.unit;
    holder.addEventListener('mouseleave', () => { tip.textContent = ''; });
    holder.addEventListener('mousemove', event => {
      const box = holder.getBoundingClientRect();
      const selected = plot.getOption().legend[0].selected;
      let best = {distance: 40};
      for (const series of chart.series.filter(s => selected[s.name] !== false && s.style !== 'text')) {
        series.x.forEach((x, k) => {
          if (isShown(x, chart.x) && isShown(series.y[k], chart.y)) {
            const at = plot.convertToPixel('grid', position(series, k, chart));
            const distance = Math.hypot(at[0] - event.clientX + box.left, at[1] - event.clientY + box.top);
            best = distance <= best.distance ? {distance, series, k, at} : best;
          }
        });
      }
      tip.textContent = '';
      if (best.series) {
        const {series, k, at} = best;
        const head = series.style === 'shaded' && series.shade[k] !== null
          ? line(chart.shade, series.shade[k]) : series.name;
        tip.textContent = [head, line(chart.x, series.x[k]), line(chart.y, series.y[k])].join('\n');
        tip.style.left = at[0] + 'px';
        tip.style.top = at[1] + 'px';
        tip.className = at[0] > box.width / 2 ? 'leftward' : '';
      }
    });
  }

  function addSaving(holder, title) {
    const button = holder.appendChild(document.createElement('button'));
    button.textContent = 'Save SVG';
    button.addEventListener('click', () => {
      const markup = new XMLSerializer().serializeToString(holder.querySelector('svg'));
      const link = document.createElement('a');
      link.href = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(markup);
      link.download = title.replace(/[^\w]+/g, '-') + '.svg';
      link.click();
    });
  }

  for (const holder of document.querySelectorAll('figure.chart')) {
    const chart = JSON.parse(holder.querySelector('script').textContent);
    const area = holder.appendChild(document.createElement('div'));
    area.className = chart.square ? 'plot square' : 'plot';
    const plot = echarts.init(area, null, {renderer: 'svg'});
    // With a view box, the picture shrinks to fit a printed page.
    const fit = () => area.querySelector('svg')
      .setAttribute('viewBox', '0 0 ' + plot.getWidth() + ' ' + plot.getHeight());
    plot.setOption(option(chart));
    fit();
    window.addEventListener('resize', () => { plot.resize(); fit(); });
    addTip(holder, plot, chart);
    addSaving(holder, chart.title);
  }
  document.querySelectorAll('figure.drawing').forEach(holder => addSaving(holder, 'column'));
})();
