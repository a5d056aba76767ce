from django.urls import path

from species_tables import views

app_name = "species_tables"
urlpatterns = [
    path("", views.browse, name="index"),
    path("<slug:kind>/", views.browse, name="browse"),
    path("<slug:kind>/<int:row_id>/", views.show_row, name="row"),
]
