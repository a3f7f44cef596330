@import dev.waymark.example.catalog.Product
@param Product.Shape shape
@param String colour
<%-- Each stands on y = 155 in a square of 200. The classes are in shop.css. --%>
<g class="drawing" color="${colour}">
  <ellipse class="shade" cx="100" cy="155" rx="48" ry="5"/>
  @if(shape == Product.Shape.TIN)
    <rect x="66" y="62" width="68" height="93" rx="6"/>
    <path class="shade" d="M120 70h14v79q0 6-6 6h-8zM66 70h54v4H66z"/>
    <rect x="63" y="52" width="74" height="18" rx="4" fill="#cfae6b"/>
    <path class="shine" d="M70 52h7v18h-7zM71 78h4v69h-4z"/>
    <circle class="paper" cx="100" cy="112" r="22"/>
    <path d="M90 122c-2-14 8-21 21-21 0 14-7 23-21 21z"/>
    <path class="vein" d="M89 123l15-15"/>
  @elseif(shape == Product.Shape.POUCH)
    <path d="M68 48h64v14q9 50 7 87 0 6-6 6H67q-6 0-6-6-2-37 7-87z"/>
    <path class="shade" d="M68 48h64v11H68zM132 62q9 50 7 87 0 6-6 6h-9q8-44 8-93z"/>
    <path class="shine" d="M69 62h62v2H69z"/>
    <path class="paper" d="M79 138v-38a21 21 0 0 1 42 0v38z"/>
    <path d="M100 116c-11-8-9-19 0-27 9 8 11 19 0 27zM87 123h26v2.5H87zM92 129h16v2H92z"/>
    <path class="vein" d="M100 116v-17"/>
  @elseif(shape == Product.Shape.TEAPOT)
    <path class="handle" d="M138 98c36-14 38 38 2 38"/>
    <path d="M62 138c-22-4-18-32-34-46l11-4c11 8 11 20 23 20z"/>
    <path d="M78 155c-32-18-32-64 0-76h44c32 12 32 58 0 76z"/>
    <path d="M79 79q21-18 42 0z"/>
    <circle class="wood" cx="100" cy="66" r="6"/>
    <path class="shade" d="M122 79c32 12 32 58 0 76H78l-7-5c52 4 72-34 51-68H73l5-3z"/>
    <path class="glint" d="M66 114q0-14 11-22"/>
    <path class="steam" d="M32 78c-7-9 7-13 0-24"/>
  @elseif(shape == Product.Shape.KYUSU)
    <path class="wood" d="M132 112l38-26q10 3 10 16l-42 24z"/>
    <path d="M58 138q-14-10-24-34l10-4 18 14z"/>
    <path d="M72 155c-30-14-28-52 2-61h44c30 9 32 47 2 61zM74 94q22-15 44 0z"/>
    <circle cx="96" cy="83" r="6"/>
    <path class="shade" d="M118 94c30 9 32 47 2 61H72l-7-4c52 2 72-26 53-54H67l7-3z"/>
    <path class="shine" d="M51 119h90v2H51zM51 125h90v2H51z"/>
    <path class="steam" d="M37 90c-7-9 7-13 0-24"/>
  @elseif(shape == Product.Shape.MUG)
    <path class="handle" d="M126 98c34-6 34 42 0 38"/>
    <path d="M58 84h70v57q0 14-14 14H72q-14 0-14-14z"/>
    <path class="paper" d="M58 134q18 7 35 1t35 0v6q0 14-14 14H72q-14 0-14-14z"/>
    <path class="shade" d="M115 84h13v57q0 14-14 14h-8q9-4 9-16z"/>
    <ellipse class="paper" cx="93" cy="84" rx="35" ry="7"/>
    <ellipse cx="93" cy="85" rx="30" ry="4.5" fill="#8a4f24"/>
    <path class="glint" d="M67 100v24"/>
    <path class="steam" d="M84 69c-8-9 8-14 0-25M102 69c-8-9 8-14 0-25"/>
  @elseif(shape == Product.Shape.BOWL)
    <rect class="wood" x="80" y="145" width="40" height="10" rx="3"/>
    <path d="M48 96h104c0 34-14 53-38 53H86c-24 0-38-19-38-53z"/>
    <path class="shade" d="M136 96h16c0 34-14 53-38 53H92c30-4 44-22 44-53z"/>
    <ellipse class="paper" cx="100" cy="96" rx="52" ry="11"/>
    <ellipse cx="100" cy="98" rx="45" ry="7.5" fill="#8fae55"/>
    <path class="glint" d="M60 113q3 14 12 22"/>
    <path class="steam" d="M91 77c-8-9 8-14 0-25M109 77c-8-9 8-14 0-25"/>
  @elseif(shape == Product.Shape.KETTLE)
    <path class="handle thin" d="M68 141c-34 0-8-52-38-57M126 90l22-5"/>
    <path class="handle grip" d="M148 85q11 0 13 10l6 34"/>
    <path d="M78 80h48l15 67q1 8-7 8H70q-8 0-7-8zM81 80q21-13 42 0z"/>
    <rect class="wood" x="95" y="62" width="14" height="12" rx="4"/>
    <path class="shade" d="M78 80h48l15 67q1 8-7 8h-10l-9-72H77z"/>
    <path class="glint" d="M84 94l-9 46"/>
    <path class="steam" d="M30 73c-7-9 7-13 0-24"/>
  @else
    <path d="M76 70h48c0 10 16 10 16 28v42q0 15-15 15H75q-15 0-15-15V98c0-18 16-18 16-28z"/>
    <path class="paper" d="M60 106h80v24H60z"/>
    <path d="M74 118l6-7 6 7-6 7zM94 118l6-7 6 7-6 7zM114 118l6-7 6 7-6 7z"/>
    <path class="shade" d="M76 70h48c0 10 16 10 16 28v42q0 15-15 15h-6q10-4 10-16V98c0-14-12-16-14-24H75z"/>
    <rect class="wood" x="71" y="56" width="58" height="14" rx="4"/>
    <path class="glint" d="M68 99q0-8 7-12"/>
  @endif
</g>
